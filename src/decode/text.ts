import { isUtf8 } from 'node:buffer';

export type TextReader = (bytes: Buffer) => string;

/** Reads a device's text, less its trailing NULs. A byte that the character set lacks becomes `\xE9`. */
export function textReader(charset: string | undefined): TextReader {
  if (charset === undefined) return readUtf8;
  const decoder = new TextDecoder(charset, { fatal: true });
  return (bytes) => {
    try {
      return trimNuls(decoder.decode(bytes));
    } catch {
      return readUtf8(bytes);
    }
  };
}

/** Gives undefined for octets that are not all printable text, but for the NULs that end it. */
export function printableReader(charset: string | undefined): (bytes: Buffer) => string | undefined {
  const decoder = new TextDecoder(charset);
  return (bytes) => {
    const text = trimNuls(decoder.decode(bytes));
    return /^(?:[^\p{C}\uFFFD]|[\t\r\n])+$/u.test(text) ? text : undefined;
  };
}

/** ASCII text without the spaces and NULs that agents pad it with. */
export function unpadded(bytes: Buffer): string {
  return trimNuls(bytes.toString('latin1')).trim();
}

export function toHex(bytes: Buffer): string {
  return bytes.toString('hex').toUpperCase();
}

function readUtf8(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  return trimNuls(text.includes('\uFFFD') ? escapeStrayBytes(bytes) : text);
}

function escapeStrayBytes(bytes: Buffer): string {
  // Joined at the end, since V8 keeps a string that grows by += as a chain of 32 bytes for each piece.
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at] ?? 0;
    const character = bytes.subarray(at, at + (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1));
    const whole = isUtf8(character);
    pieces.push(whole ? character.toString('utf8') : `\\x${lead.toString(16).toUpperCase()}`);
    at += whole ? character.length : 1;
  }
  return pieces.join('');
}

function trimNuls(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 0) end--;
  return text.slice(0, end);
}
