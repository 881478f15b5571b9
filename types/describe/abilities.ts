// The result type of `abilitiesOf`. These are aliases and not interfaces, so that a user's emitted
// declarations can inline them.
import type { Primitive } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { Anything, List } from '../shape/values.js';
import type { AnyModel, DataOf, OptionsOf, parts, TableOf } from '../table/parts.js';
import type { ListedFields, NamedPaths } from './named-paths.js';

/** What a context may do at one path, whose type in the record is `Value`. */
type Ability<Value> = {
  /** Whether the value may be replaced: by any other, or by one of `values`. */
  write: boolean;
  /** The only values that it may be given, where `to` or `values` lists them. */
  values?: (unknown extends Value ? string | number | boolean | null : Listable<Value>)[];
  /** For a list: whether an item may be added. */
  add?: boolean;
  /** For a list: whether an item may be removed. */
  remove?: boolean;
  /** A guard may still refuse what the other properties permit. */
  guarded?: true;
};

type Listable<Value> = Extract<Value, Exclude<Primitive, undefined>>;

/** The type at a path, or `unknown` for a field that only a setter implies. */
type ValueAt<Value, Path> = Path extends `${infer Key}.${infer Rest}`
  ? ValueAt<MemberOf<Value, Key>, Rest>
  : [MemberOf<Value, Path>] extends [never]
    ? unknown
    : MemberOf<Value, Path>;

type MemberOf<Value, Key> = Value extends List
  ? Value[number]
  : Value extends object
    ? Key extends keyof Value
      ? Value[Key]
      : Key extends '*'
        ? Value[keyof Value]
        : never
    : never;

/** The fields of any member of a union, without methods. */
type FieldsOf<Data> = Data extends unknown
  ? keyof { [Key in keyof Data as IsMethod<Data[Key]> extends true ? never : Key]: 0 } & string
  : never;

type IsMethod<Member> = unknown extends Member ? false : [Member] extends [Function] ? true : false;

/** The fields that every record has, and so always have an entry. */
type RequiredFields<Data, Field = FieldsOf<Data>> = Field extends keyof Data
  ? {} extends Pick<Data, Field>
    ? never
    : Field
  : never;

/** The fields of each object that the path leads through: `a.b` gives `a.b` and `a.c`. */
type FieldsAlong<
  Value,
  Path,
  Walked extends string = '',
> = Path extends `${infer Key}.${infer Rest}`
  ? | `${Walked}${Key}.${DeclaredIn<Exclude<MemberOf<Value, Key>, Primitive | List>>}`
    | FieldsAlong<MemberOf<Value, Key>, Rest, `${Walked}${Key}.`>
  : never;

type DeclaredIn<Value> = string extends FieldsOf<Value> ? never : FieldsOf<Value>;

type Entries<Data, Certain extends string> = {
  [Path in Certain]: Ability<ValueAt<Data, Path>>;
} & {
  [Path in Exclude<FieldsOf<Data> | FieldsAlong<Data, Certain>, Certain>]?: Ability<
    ValueAt<Data, Path>
  >;
};

export type Abilities<Of extends AnyModel> = Deferred<
  Of,
  Entries<
    DataOf<Of>,
    string &
      (
        | RequiredFields<DataOf<Of>>
        | (ListedFields<OptionsOf<Of>> & FieldsOf<DataOf<Of>>)
        | NamedPaths<TableOf<Of>, OptionsOf<Of>>
      )
  >,
  object
>;

/** The data, or any view of it. Only the fields are required, since a view may lack methods. */
type RecordOf<Of extends AnyModel> = NoInfer<
  Deferred<Of, DataOf<Of> | { readonly [Field in RequiredFields<DataOf<Of>>]: unknown }, DataOf<Of>>
>;

/**
 * Whether `Data` was inferred from a model. It stays `never` if a context was passed, and is
 * `unknown` in a signature that is not called, as under `ReturnType`.
 */
type IsInferred<Data> = [Data] extends [never] ? false : Anything extends Data ? false : true;

/**
 * Matches a model that was passed by mistake, in place of a context. That argument is accepted,
 * since an error on it would print the whole table. `RecordArgument` reports the mistake instead.
 */
export type ModelOver<Data> =
  IsInferred<Data> extends true ? { readonly [parts]: { data: Data } } : never;

/** Rejects any arguments. It is a union so that the error shows its name, whatever their number. */
type NeedsAContextNotTheModel = [never] | [never, never];

export type RecordArgument<Of extends AnyModel, Mistaken> =
  IsInferred<Mistaken> extends true ? NeedsAContextNotTheModel : [record: RecordOf<Of>];
