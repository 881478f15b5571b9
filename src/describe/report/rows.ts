// What each context may do in one state, path by path. It is read from access and not from the
// rules, so that a reviewer sees what `extends`, `deny` and wildcards come to.
import { isAllowedByName, namedKeys, step, type Access } from '../../access/access.js';
import { covers } from '../../access/grants.js';
import { WILDCARD, type Path } from '../../shape/paths.js';
import { code } from './markdown.js';
import { valueText } from './text.js';

export const MARKS = { named: '✓', covered: '(✓)', denied: '✗', partly: 'in part' };

export interface Row {
  path: Path;
  /** One for each context. */
  cells: string[];
}

/** Sorts paths in an order that does not depend on how the table was written, with `*` last. */
export function comparePaths(left: Path, right: Path): number {
  const at = left.findIndex((key, index) => key !== right[index]);
  const [one, other] = [left[at], right[at]];
  if (one === undefined || other === undefined) return left.length - right.length;
  return other === WILDCARD || (one !== WILDCARD && one < other) ? -1 : 1;
}

export function valuesText(values: unknown[]): string {
  const numbers = values.filter((value) => typeof value === 'number');
  const others = values.filter((value) => typeof value !== 'number');
  const texts = [
    ...numbers.sort((left, right) => left - right).map(valueText),
    ...others.map(valueText).sort(),
  ];
  return texts.map(code).join(', ');
}

function cellOf(parent: Access, key: string, hasGrantInside: boolean): string {
  const access = step(parent, key);
  const isNamed = key !== WILDCARD && isAllowedByName(parent, key);
  if (!access.refusal) return isNamed ? MARKS.named : MARKS.covered;
  const grants = [
    access.targets.length > 0 && `only ${valuesText(access.targets)}`,
    access.mayResize ? 'add, remove' : access.mayAppend && 'add',
  ].filter(Boolean);
  if (grants.length > 0) return grants.join('; ');
  if (hasGrantInside) return MARKS.partly;
  return access.cases.some(({ denies }) => denies.some(covers)) ? MARKS.denied : '';
}

function isGrant(cell: string | undefined): boolean {
  return cell !== '' && cell !== MARKS.denied;
}

/** The rows for all that is inside one value, given each context's access to it. */
function rowsInside(parents: Access[], parentPath: Path = []): Row[] {
  const named = parents.filter(({ isUniform }) => !isUniform).flatMap(namedKeys);
  if (named.length === 0 && parentPath.length > 0) return [];

  const members = [...new Set([...named, WILDCARD])].map((key) => {
    const path = [...parentPath, key];
    const inner = rowsInside(
      parents.map((parent) => step(parent, key)),
      path,
    );
    const cells = parents.map((parent, column) =>
      cellOf(
        parent,
        key,
        inner.some((row) => isGrant(row.cells[column])),
      ),
    );
    // A cell needs a row only if a ✓ further up, or the rows inside, do not already imply it.
    const isNews = (cell: string, column: number): boolean =>
      cell === MARKS.covered
        ? parentPath.length === 0 || !!parents[column]?.refusal
        : isGrant(cell) && cell !== MARKS.partly;
    return { row: { path, cells }, inner, hasNews: cells.some(isNews) };
  });

  // If a wildcard grants something, the keys that it does not grant need rows too.
  const hasWildcard = members.some(({ row, inner, hasNews }) =>
    row.path.at(-1) === WILDCARD
      ? hasNews || inner.length > 0
      : hasNews && row.cells.includes(MARKS.covered),
  );
  const others = members.find(({ row }) => row.path.at(-1) === WILDCARD);
  return members.flatMap((member) => {
    const { row, inner, hasNews } = member;
    if (member === others || inner.length > 0) return hasNews ? [row, ...inner] : inner;
    const isLikeOthers =
      others?.inner.length === 0 &&
      others.row.cells.every((cell, column) => cell === row.cells[column]);
    return (hasNews || hasWildcard) && !isLikeOthers ? [row] : [];
  });
}

export function isWithheld(cell: string): boolean {
  return cell.startsWith('~~');
}

/**
 * A grant that `mutators` withholds is struck out, not left out. It takes effect when the context
 * is combined with one that may write what the method writes.
 */
export function rowsOf(access: Access[], withoutMutators: Access[]): Row[] {
  const rows = rowsInside([...access, ...withoutMutators]).map(({ path, cells }) => ({
    path,
    cells: cells.slice(0, access.length).map((cell, column) => {
      const granted = cells[access.length + column];
      return !isGrant(cell) && isGrant(granted) ? `~~${granted}~~ withheld` : cell;
    }),
  }));
  return rows.sort((left, right) => comparePaths(left.path, right.path));
}
