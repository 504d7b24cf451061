/** What is wrong with a file's syntax, in words that repeat none of its text, since that may be a secret. */
import type { Document, ErrorCode } from 'yaml';

export interface Fault {
  readonly offset: number;
  readonly message: string;
  /** snmp_exporter loads a file with this fault, so mibmeter does too. */
  readonly isWarning?: boolean;
}

export const NEEDS_QUOTES = 'a value with special characters needs single quotes around it';

export function tooDeep(maxNesting: number): string {
  return `is nested deeper than ${maxNesting} levels; raise --config.max-nesting`;
}

const JOINED_COMMENT =
  'the text from this # on is read as a comment; put a space before it, or put it inside the quotes';

const INDENTATION = 'check the indentation, and that each key has a colon and a space after it';

/** For the parser's messages that quote the text at fault, or that name no remedy. */
const MESSAGES: Readonly<Partial<Record<ErrorCode, string>>> = {
  BAD_DIRECTIVE: 'a line cannot start with %',
  BAD_DQ_ESCAPE: 'a backslash starts an escape between double quotes; use single quotes',
  BAD_SCALAR_START: `a value cannot start with this character; ${NEEDS_QUOTES}`,
  BLOCK_AS_IMPLICIT_KEY: `a second key starts here; check the indentation, or ${NEEDS_QUOTES}`,
  MULTILINE_IMPLICIT_KEY: `a key runs over two lines; ${INDENTATION}`,
  RESOURCE_EXHAUSTION: 'is nested too deeply',
  TAB_AS_INDENT: 'is indented with a tab; YAML needs spaces',
  TAG_RESOLVE_FAILED: `a value cannot start with !; ${NEEDS_QUOTES}`,
  UNEXPECTED_TOKEN: `this is out of place; check the indentation and brackets, or ${NEEDS_QUOTES}`,
};

/** Text copied from a web page has these, and the parser's complaint would not name them. */
const PASTED: readonly (readonly [RegExp, string])[] = [
  [
    /^ *(-|[\w-]+:)?[\u00a0\u2000-\u200b\u202f\u3000]/gm,
    'has a no-break or other special space; YAML needs plain ones',
  ],
  [/^```/gm, 'is a Markdown fence; remove it'],
];

function isJoinedComment(message: string): boolean {
  return message.startsWith('Comments must be separated');
}

export function syntaxFaults(text: string, documents: readonly Document[]): Fault[] {
  const found = documents.flatMap(({ errors, warnings }) => [
    // After a quote, the comment may be the rest of a secret.
    ...errors.filter(({ message, pos }) => !isJoinedComment(message) || /["']/.test(text.charAt(pos[0] - 1))),
    ...warnings.filter(({ code, pos }) => code === 'TAG_RESOLVE_FAILED' && !text.startsWith('!!', pos[0])),
  ]);
  return [
    ...PASTED.flatMap(([pattern, message]) =>
      Array.from(text.matchAll(pattern), ({ index }) => ({ offset: index, message })),
    ),
    ...found.map(({ code, pos, message }) => ({
      offset: pos[0],
      ...(isJoinedComment(message)
        ? { message: JOINED_COMMENT, isWarning: true }
        : { message: MESSAGES[code] ?? message, isWarning: code === 'TAG_RESOLVE_FAILED' }),
    })),
  ];
}
