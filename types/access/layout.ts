// The layout is what the options `keys` and `defaults` say about the data. Request bodies need it,
// and views do not. It is stored on the access type under the key `layout`, as marker paths that
// lose a segment with each step, just as rules do. With `keys: { lines: 'id' }` and a default for
// `lines.*`:
//
//   at the invoice:  Access & { layout: 'lines.<key id>' | 'lines.*.<default>' }
//   at its lines:    Access & { layout: '<key id>' | '*.<default>' }
import type { IsAny } from 'type-fest';
import type { Deferred, Unaliased } from '../shape/deferred.js';
import type { AnyKey, LookUp, LookUpEach, NameOf, OneLiteral } from '../shape/literals.js';
import type { Member } from '../shape/members.js';
import type { AnyIndex, List } from '../shape/values.js';
import type { AnyModel, BareName, DataOf, OptionsOf, TableOf } from '../table/parts.js';
import type { PossibleStates, WhileStateIs, WithState } from '../table/states.js';
import type { PlainAccess, ResolvedAccess } from './access-of.js';
import type { AlsoAllowing, IsClosed, Step } from './access.js';

type KeyMarks<Keys, Paths = keyof Keys> = Paths extends string & keyof Keys
  ? `${Paths}.<key ${OneLiteral<Keys[Paths]>}>`
  : never;

/** The marker paths for `keys` and `defaults`. The runtime does the same in `parseLayout`. */
type LayoutOf<Options> = Unaliased<
  KeyMarks<Member<Options, 'keys'>> | `${string & AnyKey<LookUp<Options, 'defaults'>>}.<default>`
>;

type WithLayout<Access, Marks> = [Marks] extends [never] ? Access : Access & { layout: Marks };

/** The access of a thin builder that has defaults at these paths. */
export type WithDefaults<Access, Paths> = WithLayout<Access, `${string & Paths}.<default>`>;

/**
 * Stores a model with states under the key `of`, so that errors can name the states that permit a
 * write.
 */
export type WithStates<Access, Of> = Of extends WithState ? Access & { of: Of } : Access;

/** Without any of these three options, the access for bodies is the plain one, at no extra cost. */
type ResolvedBodyAccess<Of extends AnyModel, Selector> = keyof OptionsOf<Of> &
  ('keys' | 'defaults' | 'state') extends never
  ? PlainAccess<DataOf<Of>, TableOf<Of>, OptionsOf<Of>, Selector>
  : WithLayout<WithStates<ResolvedAccess<Of, Selector>, Of>, LayoutOf<OptionsOf<Of>>>;

type NamesIn<Selector> = Selector extends List ? Selector[number] : Selector;

/**
 * A list of contexts of unknown length, or a name of type `any`, is not sure to grant anything. Yet
 * at run time its builder may write whatever any of the possible contexts may. That upper bound is
 * stored under the key `reach`, for types that describe what may have been written.
 */
type WithReach<Access, Of extends AnyModel, Selector> =
  IsAny<NamesIn<BareName<Selector>>> extends true
    ? Access & { reach: ResolvedBodyAccess<Of, keyof TableOf<Of> & string> }
    : WithListReach<Access, Of, Selector>;

type WithListReach<Access, Of extends AnyModel, Selector> = [Selector] extends [string]
  ? Access
  : number extends LookUpEach<BareName<Selector>, 'length'>
    ? Access & {
        reach: ResolvedBodyAccess<
          Of,
          WhileStateIs<PossibleStates<Of, Selector>, NamesIn<BareName<Selector>>>
        >;
      }
    : Access;

/** The access that builders, patches and `check` use: `AccessOf` with the layout attached. */
export type BodyAccessOf<Of extends AnyModel, Selector> = Deferred<
  Of | Selector,
  WithReach<ResolvedBodyAccess<Of, Selector>, Of, Selector>,
  [never]
>;

type StepMarks<Marks, Key> = Marks extends `${'*' | OneLiteral<NameOf<Key>>}.${infer Tail}`
  ? Tail
  : never;

type WithMarks = { layout: unknown };

export type MarksOf<Access> = Access extends WithMarks ? Access['layout'] : never;

type KeyIn<Marks> = Marks extends `<key ${infer Key}>` ? Key : never;

/** The value's entry in `keys`, such as `'id'`, or `never` if it has none. */
export type KeyOf<Access> = KeyIn<MarksOf<Access>>;

export type HasDefault<Access> = '<default>' extends MarksOf<Access> ? true : false;

export type HasLayout<Access> = [MarksOf<Access>] extends [never] ? false : true;

/**
 * Attaches the layout, and allows the key field: a body sends it to identify the object, which is
 * not a write.
 */
type LaidOut<Access, Marks> = WithLayout<
  IsClosed<Access> extends true ? Access : AlsoAllowing<Access, KeyIn<Marks>>,
  Marks
>;

/** `Step` for a body, which steps the layout too. */
export type BodyStep<Access, Key> = Access extends WithMarks
  ? LaidOut<Step<Access, Key>, StepMarks<Access['layout'], Key>>
  : Step<Access, Key>;

/** The access to any item of a keyed list in a body, where the item's key field is allowed. */
export type ItemStep<Access> = WithLayout<
  AlsoAllowing<Step<Access, AnyIndex>, KeyOf<Access>>,
  StepMarks<MarksOf<Access>, '*'>
>;

export type BodyAccessAt<Access, Path> = Path extends `${infer First}.${infer Tail}`
  ? BodyAccessAt<BodyStep<Access, First>, Tail>
  : BodyStep<Access, Path>;
