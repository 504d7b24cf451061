import type { Override } from '../../config/schema/override-schema.ts';
import type { MibNode } from '../../mib/model.ts';

/** Found anywhere in a name, whatever its case and hyphens. */
const SECRET_PART =
  /communit|passw|passphrase|pwd|secret|credential|psk\d*$|comm(str|string|name)?\d*$|(auth(entication)?|priv(acy|ate)?|shared|wep|wpa|encrypt(ion)?|md5|security|session)key/i;
/** Too short to look for inside other words. */
const SECRET_WORDS = /\b((key|pass|pin|cmty|com)( (data|in|out|\d+))*$|comm (read|write|get|set|trap)\b)/;
/** Things about a secret, and keys that are none. */
const HARMLESS_WORDS =
  /\b(time|prompt|msg|filename|address|chain|failures|(pub|public|license|feature) key)$/;
const SECRET_DESCRIPTION = /^([\w/-]+ ){0,5}(community (string|name)|password|passphrase|shared secret)\b/i;

/** Whether an object holds a community, password or key. No SMI clause says so, so this goes by its name and description. */
export function isSecret(node: MibNode, override: Override): boolean {
  if (override.secret !== undefined) return override.secret;
  if (node.syntax?.base !== 'OctetString') return false;
  const words = (node.name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []).join(' ').toLowerCase();
  if (HARMLESS_WORDS.test(words)) return false;
  return (
    SECRET_PART.test(words.replaceAll(' ', '')) ||
    SECRET_WORDS.test(words) ||
    SECRET_DESCRIPTION.test(node.description)
  );
}
