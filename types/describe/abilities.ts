// What `abilitiesOf` gives. These are aliases, so that a consumer's declarations can spell them out.
import type { Primitive } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { Anything, List } from '../shape/values.js';
import type { AnyModel, DataOf, OptionsOf, parts, TableOf } from '../table/parts.js';
import type { ListedFields, NamedPaths } from './named-paths.js';

/** What a context may do at one path, where the record holds a `Value`. */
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

/** `unknown` for a field that only a setter shows. */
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

type Entries<Data, Certain extends string> = {
  [Path in Certain]: Ability<ValueAt<Data, Path>>;
} & { [Field in Exclude<FieldsOf<Data>, Certain>]?: Ability<MemberOf<Data, Field>> };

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

/** The data, or any view of it. Only its fields are asked for, since a view may lack methods. */
type RecordOf<Of extends AnyModel> = NoInfer<
  Deferred<Of, DataOf<Of> | { readonly [Field in RequiredFields<DataOf<Of>>]: unknown }, DataOf<Of>>
>;

/** Nothing is inferred from a context, and a signature that is not called has `unknown`. */
type IsInferred<Data> = [Data] extends [never] ? false : Anything extends Data ? false : true;

/** A model in the place of its context. It is let in, since an error there would print its table. */
export type ModelOver<Data> =
  IsInferred<Data> extends true ? { readonly [parts]: { data: Data } } : never;

/** No arguments fit. As a union, it shows its name in the error, however many there are. */
type NeedsAContextNotTheModel = [never] | [never, never];

export type RecordArgument<Of extends AnyModel, Mistaken> =
  IsInferred<Mistaken> extends true ? NeedsAContextNotTheModel : [record: RecordOf<Of>];
