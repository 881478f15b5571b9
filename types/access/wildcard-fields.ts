// Applies the option `fields`, by expanding a `*` at the start of an allowed path to those names.
// With `fields: ['a', 'b']`, the path `'*.x'` becomes `'a.x' | 'b.x'`.
import type { Dotted, Head, NameOf } from '../shape/literals.js';
import type { MethodKeys } from '../shape/members.js';
import type { PlainFunctionKeys } from '../shape/methods.js';
import type { SureFields } from '../table/listed.js';
import type { AnyAccess, Heads, WithGrants } from './access.js';
import type { Grant, GrantOf } from './grant.js';
import type { Lookalikes } from './lookalikes.js';

type SpelledOut<Paths, Names> = Paths extends '*'
  ? Names
  : Paths extends `*.${infer Tail}`
    ? `${string & Names}.${Tail}`
    : Paths;

/** A lookalike of a denied key is left out even if `fields` lists it, unless `allow` names it. */
type LimitGrants<Granted, Names, Named> = Granted extends Grant
  ? GrantOf<
      SpelledOut<
        Granted['allow'],
        Exclude<Names, Lookalikes<Exclude<Names, Named>, Head<Granted['deny']>>>
      >,
      Granted['deny']
    >
  : never;

type LimitEach<Access, Names> = Access extends AnyAccess
  ? WithGrants<Access, LimitGrants<Access[0], Names, Heads<Access, 'allow'>>>
  : never;

/**
 * A function is left out even if `fields` lists it: a context may call one that its `allow` names.
 */
export type WithinFields<Access, Data, Options, Names = SureFields<Options>> = string extends Names
  ? Access
  : LimitEach<
      Access,
      Exclude<Names, Dotted | '*' | NameOf<MethodKeys<Data> | PlainFunctionKeys<Data>>>
    >;
