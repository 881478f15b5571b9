// The rules of the manual, written down as directly as possible. It shares nothing with the package.

export const STATES = ['s1', 's2', 's3'];

export type Value = string | null;

export interface StateRules {
  allow?: string[];
  deny?: string[];
  resize?: string[];
  append?: string[];
  values?: Record<string, Value[]>;
  to?: string[];
}

export interface Rules extends StateRules {
  extends?: string[];
  when?: Record<string, StateRules>;
}

export interface Policy {
  table: Record<string, Rules>;
  options: {
    immutable: string[];
    state?: 'status';
    frozen?: Record<string, string[]>;
    fields?: string[];
    mutators?: Record<string, string[]>;
  };
}

export interface Write {
  path: string[];
  /** The value that is written. Without one, the question is about every value. */
  target?: Value;
  /** The paths of all that the value holds now, where it is an object. */
  contents?: string[][];
  /** What is done to the list at the path, or to the method at it. The default is to replace a value. */
  action?: 'add' | 'remove' | 'call';
}

interface Grant {
  kind: 'allow' | 'resize' | 'append' | 'values';
  rule: string;
  values?: Value[];
  denies: string[];
  /** The paths at which a nearer list of values takes its place. */
  replacedAt: string[];
}

function grantsOf(policy: Policy, name: string, state: string): Grant[] {
  const own = policy.table[name];
  const added = own.when?.[state] ?? {};
  const listed = (kind: 'allow' | 'deny' | 'resize' | 'append') => [
    ...(own[kind] ?? []),
    ...(added[kind] ?? []),
  ];
  const fresh = { denies: [], replacedAt: [] };
  const withLists = (farther: Grant[], lists: StateRules['values'] = {}): Grant[] => [
    ...farther.map((grant) => ({
      ...grant,
      replacedAt: [...grant.replacedAt, ...Object.keys(lists)],
    })),
    ...Object.entries(lists).map(([rule, values]): Grant => ({
      kind: 'values',
      rule,
      values,
      ...fresh,
    })),
  ];
  const farthest: Grant[] = [
    ...(['allow', 'resize', 'append'] as const).flatMap((kind) =>
      listed(kind).map((rule) => ({ kind, rule, ...fresh })),
    ),
    { kind: 'values', rule: 'status', values: added.to ?? [], ...fresh },
    ...(own.extends ?? []).flatMap((parent) => grantsOf(policy, parent, state)),
  ];
  return withLists(withLists(farthest, own.values), added.values).map((grant) => ({
    ...grant,
    denies: [...grant.denies, ...listed('deny')],
  }));
}

/** Whether the rule and the path agree as far as both go. */
function overlaps(rule: string, path: string[]): boolean {
  return rule
    .split('.')
    .every((segment, index) => index >= path.length || segment === '*' || segment === path[index]);
}

const covers = (rule: string, path: string[]) =>
  rule.split('.').length <= path.length && overlaps(rule, path);

const names = (rule: string, path: string[]) =>
  rule.split('.').length === path.length && overlaps(rule, path);

function isGranted(
  policy: Policy,
  held: string[],
  state: string,
  { path, target, action, contents = [] }: Write,
  alsoDenied: string[],
): boolean {
  const { immutable, frozen, fields } = policy.options;
  const skipsState = (rule: string) => rule.startsWith('*') && path[0] === 'status';
  const applies = (rule: string) =>
    !skipsState(rule) && (!rule.startsWith('*') || !fields || fields.includes(path[0]));
  const deniedToAll = [
    ...immutable,
    ...(frozen?.[state] ?? []).filter((rule) => !skipsState(rule)),
  ];
  return held
    .flatMap((name) => grantsOf(policy, name, state))
    .filter(({ rule }) => applies(rule))
    .some(({ kind, rule, values, replacedAt, ...grant }) => {
      const written = [...grant.denies, ...deniedToAll];
      const denies = [...written, ...alsoDenied];
      const against = [...denies, ...replacedAt.filter(applies)];
      if (kind === 'allow') {
        return covers(rule, path) && !against.some((deny) => overlaps(deny, path));
      }
      if (!names(rule, path)) return false;
      if (kind === 'values') {
        const isListed = !action && values?.some((value) => value === target);
        const erases = written.some((deny) => contents.some((inner) => names(deny, inner)));
        return isListed && !erases && !against.some((deny) => covers(deny, path));
      }
      const isItsKind = action === 'add' || (action === 'remove' && kind === 'resize');
      return isItsKind && !denies.some((deny) => covers(deny, [...path, 'any item']));
    });
}

/** Whether the context has or inherits an entry of `values` for the items of the list. */
function listsItems(policy: Policy, name: string, state: string, list: string[]): boolean {
  const isApplied = (rule: string) =>
    !rule.startsWith('*') || policy.options.fields?.includes(list[0]) !== false;
  return grantsOf(policy, name, state).some(
    ({ kind, rule }) => kind === 'values' && names(rule, [...list, 'new']) && isApplied(rule),
  );
}

/** Whether `values` limits the items of the list for one of the contexts. */
export function limitsItems(
  policy: Policy,
  held: string[],
  state: string,
  list: string[],
): boolean {
  return held.some((name) => listsItems(policy, name, state, list));
}

/** The paths of the grants that the contexts have at the list or inside it, and of their denies. */
export function rulesAbout(
  policy: Policy,
  held: string[],
  state: string,
  list: string[],
): string[] {
  const { immutable, frozen } = policy.options;
  const grants = held.flatMap((name) => grantsOf(policy, name, state));
  return grants
    .filter(({ rule }) => overlaps(rule, list))
    .flatMap(({ rule, denies, replacedAt }) => [rule, ...denies, ...replacedAt])
    .concat(immutable, frozen?.[state] ?? []);
}

/** Whether a rule names an index of the list or something inside an item, so that it is not plain. */
export function hasItemRules(paths: string[], list: string[]): boolean {
  return paths.some((rule) => {
    const [index = '*', ...inside] = rule.split('.').slice(list.length);
    return overlaps(rule, list) && (inside.length > 0 || /^\d+$/.test(index));
  });
}

/** `meta.setName` gives `meta.name`. */
const fieldOfSetter = (method: string) =>
  method.replace(/\bset(\w)/, (_, first: string) => first.toLowerCase());

export function permits(policy: Policy, held: string[], state: string, write: Write): boolean {
  const { mutators = {} } = policy.options;
  const areWritable = (paths: string[], denied: string[]) =>
    paths.every((path) => isGranted(policy, held, state, { path: path.split('.') }, denied));
  // A forbidden mutator takes the field that it sets with it, and locks the object that has it.
  const denied = Object.keys(mutators)
    .filter((method) => !areWritable(mutators[method], []))
    .flatMap((method) => [method, fieldOfSetter(method)]);
  const granted = (each: Write) => isGranted(policy, held, state, each, denied);

  const { path, target, action } = write;
  if (action === 'add' && target) {
    const addsAny = (name: string) =>
      isGranted(policy, [name], state, write, denied) && !listsItems(policy, name, state, path);
    return held.some(addsAny) || (granted(write) && granted({ path: [...path, 'new'], target }));
  }
  if (action !== 'call') return granted(write);
  const method = path.join('.');
  const field = fieldOfSetter(method);
  return areWritable([...(mutators[method] ?? []), ...(field === method ? [] : [field])], denied);
}

export interface PlainPolicy {
  table: Policy['table'];
  immutable: string[];
}

export function mayReplace(
  { table, immutable }: PlainPolicy,
  held: string[],
  path: string[],
): boolean {
  return permits({ table, options: { immutable } }, held, '', { path });
}
