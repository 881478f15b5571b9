// The seeded questions that the runtime and the compilers are both asked, with the reference's answers.
// AGREEMENT_MODELS=2000 AGREEMENT_SEED=7 npx vitest run agreement
import { generate, type Case, type Question } from './generate.js';
import {
  hasItemRules,
  permits,
  rulesAbout,
  STATES,
  type Policy,
  type StateRules,
} from './reference.js';

export const seed = Number(process.env.AGREEMENT_SEED ?? 1);
export const models = Number(process.env.AGREEMENT_MODELS ?? 200);
export const plainCases = generate(seed, models);
export const stateCases = generate(seed + 1, models / 4, { states: true });
export const limitCases = [
  ...generate(seed + 2, models / 4, { limits: true }),
  ...generate(seed + 3, models / 4, { limits: true, states: true }),
];
export const classCases = [
  ...generate(seed + 4, models / 8, { classes: true }),
  ...generate(seed + 5, models / 8, { classes: true, limits: true, states: true }),
];
export const nullCases = [
  ...generate(seed + 6, models / 8, { limits: true, nulls: true }),
  ...generate(seed + 7, models / 8, { limits: true, nulls: true, states: true }),
];
export const cases = [...plainCases, ...stateCases, ...limitCases, ...classCases, ...nullCases];

export const rulesOf = ({ table }: Policy): StateRules[] =>
  Object.values(table).flatMap((rules) => [rules, ...Object.values(rules.when ?? {})]);

/** Each path at which something is taken away. */
export function deniesOf(policy: Policy): string[] {
  const { immutable, frozen = {} } = policy.options;
  return [
    ...immutable,
    ...Object.values(frozen).flat(),
    ...rulesOf(policy).flatMap(({ deny = [], values = {} }) => [...deny, ...Object.keys(values)]),
  ];
}

export function expected({ policy }: Case, question: Question, unknown = STATES) {
  const states = question.state ? [question.state] : unknown;
  return question.alternatives.every((held) =>
    states.every((state) => permits(policy, held, state, question)),
  );
}

/**
 * The reference takes each list of texts for a list of plain values. Only a rule that the held
 * contexts have about its items may change that, in the types and at run time alike.
 */
export function mayNotBePlain({ policy }: Case, question: Question): boolean {
  const { path, action, target, alternatives, state } = question;
  const rules = (state ? [state] : STATES).flatMap((each) =>
    rulesAbout(policy, alternatives.flat(), each, path),
  );
  return action === 'add' && !!target && hasItemRules(rules, path);
}

/** In the types, a list under a leading `*` also replaces the grants of fields that the `*` skips. */
export function isBesideWildcardList({ policy }: Case, [field]: string[]): boolean {
  const isSkipped = field === 'status' || policy.options.fields?.includes(field) === false;
  const paths = rulesOf(policy).flatMap(({ values = {} }) => Object.keys(values));
  return isSkipped && paths.some((path) => path.startsWith('*'));
}
