// A builder's type carries its rules in a type argument, which hovers and errors print. That is the
// access, unless the model has states. Such an access has an alternative for each state, and the
// model besides, so the model alone stands for it. A model that has a name prints as that name.
import type { BodyAccessOf } from '../access/layout.js';
import type { UnguardedAccessOf } from '../access/unguarded.js';
import type { AnyModel } from '../table/parts.js';
import type { WithState } from '../table/states.js';
import type { PlainName } from './remarks.js';

export type RulesOf<Of, Access> = Of extends WithState ? Of : Access;

export type FullAccess<Rules, Name> = [Rules] extends [AnyModel]
  ? BodyAccessOf<Rules, PlainName<Name>>
  : Rules;

export type ThinAccess<Rules, Name> = [Rules] extends [AnyModel]
  ? UnguardedAccessOf<Rules, PlainName<Name>>
  : Rules;
