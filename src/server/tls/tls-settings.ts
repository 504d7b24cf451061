/** `tls_server_config`, checked in full before a server is given it. */
import { createPrivateKey, X509Certificate } from 'node:crypto';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { messageOf } from '../../common/errors.ts';
import type { Placed, Problems } from '../../config/yaml/problems.ts';
import type { ClientPolicy, TlsSettings } from './model.ts';
import type { TlsConfig } from './schema.ts';
import { DEFAULT_CIPHER_SUITES, NO_CLIENT_CERT } from './tls-names.ts';

/** Gives undefined once it has reported why the file cannot be read. */
type ReadFile = (name: string) => string | undefined;

const PEM_KINDS = {
  cert: { what: 'a certificate', parse: (pem: string) => new X509Certificate(pem) },
  key: { what: 'a private key with no passphrase', parse: (pem: string) => createPrivateKey(pem) },
  client_ca: { what: 'a certificate', parse: (pem: string) => new X509Certificate(pem) },
};

export function tlsSettingsOf(
  config: Placed<TlsConfig>,
  readFile: ReadFile,
  problems: Problems,
): TlsSettings | undefined {
  const { value, place } = config;
  const settings = Object.values(value).flat();
  if (settings.every((setting) => setting === undefined)) return undefined;
  const clients = clientPolicyOf(config, problems);
  const pem = (kind: keyof typeof PEM_KINDS): string | undefined => pemOf(kind, config, readFile, problems);
  const { cipher_suites = [], curve_preferences = [] } = value;
  const [cert, key] = [pem('cert'), pem('key')];
  const context: SecureContextOptions = {
    cert,
    key,
    ca: clients.verified || value.client_ca || value.client_ca_file ? pem('client_ca') : undefined,
    minVersion: value.min_version ?? 'TLSv1.2',
    maxVersion: value.max_version ?? 'TLSv1.3',
    ciphers: (cipher_suites.length > 0 ? cipher_suites : Object.values(DEFAULT_CIPHER_SUITES)).join(':'),
    honorCipherOrder: value.prefer_server_cipher_suites ?? true,
    ecdhCurve: [...new Set(curve_preferences)].join(':') || 'auto',
  };
  if (context.minVersion === 'TLSv1.3' && context.maxVersion === 'TLSv1.2') {
    problems.error(place.at('max_version'), 'is below min_version');
  }
  const problem = cert && key && contextProblem(context, cert, key);
  if (problem) problems.error(place, problem);
  return { context, clients };
}

function clientPolicyOf({ value, place }: Placed<TlsConfig>, problems: Problems): ClientPolicy {
  const { client_auth_type: policy = NO_CLIENT_CERT, client_allowed_sans: allowedSans } = value;
  const hasCa = value.client_ca !== undefined || value.client_ca_file !== undefined;
  const at = place.at('client_auth_type');
  if ((hasCa && !policy.requested) || (allowedSans && !policy.required)) {
    const setting = allowedSans ? 'client_allowed_sans' : 'the client CA';
    problems.error(at, `must be RequireAndVerifyClientCert for ${setting} to keep anyone out`);
  } else if (policy.requested && !policy.verified) {
    problems.warn(at, 'lets in a certificate that anyone made; RequireAndVerifyClientCert does not');
  }
  return { ...policy, allowedSans };
}

function pemOf(
  kind: keyof typeof PEM_KINDS,
  { value, place }: Placed<TlsConfig>,
  readFile: ReadFile,
  problems: Problems,
): string | undefined {
  const fileKey = `${kind}_file` as const;
  const { [kind]: inline, [fileKey]: file } = value;
  if (inline === undefined && file === undefined) return problems.error(place, `needs ${fileKey} or ${kind}`);
  if (inline && file) return problems.error(place.at(kind), `cannot stand beside ${fileKey}`);
  // The error for a missing file would repeat its name, which here is the key.
  if (file?.includes('-----'))
    return problems.error(place.at(fileKey), `holds PEM text; put that in ${kind}`);
  const pem = file === undefined ? inline : readFile(file);
  if (pem === undefined) return undefined;
  try {
    PEM_KINDS[kind].parse(pem);
    return pem;
  } catch {
    return problems.error(place.at(file ? fileKey : kind), `must hold ${PEM_KINDS[kind].what}, as PEM`);
  }
}

function contextProblem(context: SecureContextOptions, cert: string, key: string): string | undefined {
  // OpenSSL itself notices this only when the two are of one algorithm.
  if (!new X509Certificate(cert).checkPrivateKey(createPrivateKey(key))) {
    return 'the key does not belong to the certificate';
  }
  try {
    createSecureContext(context);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
