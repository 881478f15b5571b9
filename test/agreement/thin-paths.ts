// The ways to write one path of a generated model: as text or as a list, with literal, computed or
// branded keys.
import { holders, type Shape } from './shapes.js';

export interface Form {
  kind: 'text' | 'list' | 'computed' | 'branded';
  /** The argument, as source code. */
  code: string;
  /** Each path that the argument could be at run time. */
  paths: string[][];
}

/** What a program that uses these forms has to start with. */
export const KEY_DECLARATIONS = `declare const key: string, index: number, brandedKey: string & { brand: 1 }, brandedIndex: number & { brand: 1 };`;

/** Those that rules name, and one that none does. */
const KEYS = ['k', 'j', 'a.b'];
const INDICES = ['0', '1', '9'];

const json = JSON.stringify;

function computedForm(shape: Shape, path: string[], isBranded: boolean, asText: boolean): Form[] {
  const kinds = holders(shape, path).map(({ kind }) => kind);
  const names = kinds.map((kind) => {
    if (kind === 'record') return isBranded ? 'brandedKey' : 'key';
    if (kind === 'array' || kind === 'pair') return isBranded ? 'brandedIndex' : 'index';
    return undefined;
  });
  if (!names.some(Boolean)) return [];
  const paths = path.reduce<string[][]>(
    (starts, literal, at) => {
      const keys = names[at] ? (kinds[at] === 'record' ? KEYS : INDICES) : [literal];
      return starts.flatMap((start) => keys.map((each) => [...start, each]));
    },
    [[]],
  );
  // Text takes no key of a record.
  const code =
    asText && !kinds.includes('record')
      ? `\`${path.map((literal, at) => (names[at] ? `\${${names[at]}}` : literal)).join('.')}\``
      : `[${path.map((literal, at) => names[at] ?? json(literal)).join(', ')}]`;
  return [{ kind: isBranded ? 'branded' : 'computed', code, paths }];
}

/** The literal text, and some other forms. `turn` varies which, to keep the programs short. */
export function formsOf(shape: Shape, path: string[], turn: number): Form[] {
  const keys = path.map((key) => (/^\d$/.test(key) ? Number(key) : key));
  return [
    { kind: 'text', code: json(path.join('.')), paths: [path] },
    ...(turn % 3 === 0 ? [{ kind: 'list' as const, code: json(keys), paths: [path] }] : []),
    ...computedForm(shape, path, turn % 2 === 0, turn % 4 < 2),
  ];
}
