// Finds the rules whose type leaves open what they permit. A condition does that, by giving a
// union, an optional key or a rest element. The types then grant only what is certain, while the
// runtime grants what it is given, so a pin would miss a permission.
//
// Each type here gives `true` for a doubt, and otherwise `never`. `All` is the whole of a union,
// whose members differ if one of them is not assignable to another.
import type { List } from '../shape/values.js';
import type { IsNullChecked } from './any-rules.js';
import type { ListedFields, SureFields } from './listed.js';
import type { ContextsInDoubt, OptionsInDoubt, RulesInDoubt } from './messages.js';

type UnionDoubt<Item, All = Item> = Item extends unknown
  ? All extends Item
    ? never
    : true
  : never;

type ItemDoubts<Items> = { [Index in keyof Items]: UnionDoubt<Items[Index]> };

type ListDoubt<Items, All = Items> = Items extends List
  ? All extends Items
    ? number extends Items['length']
      ? true
      : ItemDoubts<Items>[number] | UnionDoubt<Items['length']>
    : true
  : true;

/** With `strictNullChecks`, an optional key adds `undefined` to its value, and is found there. */
type KeysDoubt<Value> = string extends keyof Value
  ? true
  : IsNullChecked extends true
    ? UnionDoubt<Value>
    : UnionDoubt<Value> | (Value extends Required<Value> ? never : true);

/** For an object with a list under each key, such as `values`. */
type ListsDoubt<Lists, Key = keyof Lists> =
  KeysDoubt<Lists> | (Key extends keyof Lists ? ListDoubt<Lists[Key]> : never);

type WhenDoubt<When, State = keyof When> =
  KeysDoubt<When> | (State extends keyof When ? RulesDoubt<When[State]> : never);

type RuleDoubt<Rules, Kind> = Kind extends keyof Rules
  ? Kind extends 'when'
    ? WhenDoubt<Rules[Kind]>
    : Kind extends 'values' | 'frozen' | 'mutators'
      ? ListsDoubt<Rules[Kind]>
      : ListDoubt<Rules[Kind]>
  : never;

/** The first test also keeps an `any` from being entered without end. */
type RulesDoubt<Rules> = true extends KeysDoubt<Rules> ? true : RuleDoubt<Rules, keyof Rules>;

type NamesInDoubt<Table, Name = keyof Table> = Name extends keyof Table
  ? true extends RulesDoubt<Table[Name]>
    ? Name
    : never
  : never;

type OptionsDoubt<Options> =
  | UnionDoubt<Options>
  | RuleDoubt<Options, 'immutable' | 'frozen' | 'mutators'>
  | (ListedFields<Options> extends SureFields<Options> ? never : true);

/** The reasons why no pin can list what the model permits, or `never` if one can. */
export type Doubts<Table, Options> =
  true extends KeysDoubt<Table>
    ? ContextsInDoubt
    : true extends OptionsDoubt<Options>
      ? OptionsInDoubt
      : RulesInDoubt<NamesInDoubt<Table>>;
