// Bodies also follow the options `keys` and `defaults`. Those ride beside the access as paths that
// end in a mark, and are stepped as rules are:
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

/** Twin of `parseLayout`. */
type LayoutOf<Options> = Unaliased<
  KeyMarks<Member<Options, 'keys'>> | `${string & AnyKey<LookUp<Options, 'defaults'>>}.<default>`
>;

type WithLayout<Access, Marks> = [Marks] extends [never] ? Access : Access & { layout: Marks };

/** The access of a thin builder that has defaults at these paths. */
export type WithDefaults<Access, Paths> = WithLayout<Access, `${string & Paths}.<default>`>;

/** The model rides along too, for errors that say in which state a write would work. */
export type WithStates<Access, Of> = Of extends WithState ? Access & { of: Of } : Access;

/** A table with none of these options has the same access for bodies as for views. */
type ResolvedBodyAccess<Of extends AnyModel, Selector> = keyof OptionsOf<Of> &
  ('keys' | 'defaults' | 'state') extends never
  ? PlainAccess<DataOf<Of>, TableOf<Of>, OptionsOf<Of>, Selector>
  : WithLayout<WithStates<ResolvedAccess<Of, Selector>, Of>, LayoutOf<OptionsOf<Of>>>;

type NamesIn<Selector> = Selector extends List ? Selector[number] : Selector;

/**
 * A list of unknown length grants nothing for sure, yet its builder may write what any name in it
 * may, and that of a name of type `any` what any context may. That rides beside the access as its reach.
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

/** The access by which builders, patches and `check` go. */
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

/** The value's entry in `keys`. */
export type KeyOf<Access> = KeyIn<MarksOf<Access>>;

export type HasDefault<Access> = '<default>' extends MarksOf<Access> ? true : false;

export type HasLayout<Access> = [MarksOf<Access>] extends [never] ? false : true;

/** Naming an object by its key is no write, so a body may hold that key. */
type LaidOut<Access, Marks> = WithLayout<
  IsClosed<Access> extends true ? Access : AlsoAllowing<Access, KeyIn<Marks>>,
  Marks
>;

/** `Step`, for a body. */
export type BodyStep<Access, Key> = Access extends WithMarks
  ? LaidOut<Step<Access, Key>, StepMarks<Access['layout'], Key>>
  : Step<Access, Key>;

/** The access to any item of a keyed list, for a body. */
export type ItemStep<Access> = WithLayout<
  AlsoAllowing<Step<Access, AnyIndex>, KeyOf<Access>>,
  StepMarks<MarksOf<Access>, '*'>
>;

export type BodyAccessAt<Access, Path> = Path extends `${infer First}.${infer Tail}`
  ? BodyAccessAt<BodyStep<Access, First>, Tail>
  : BodyStep<Access, Path>;
