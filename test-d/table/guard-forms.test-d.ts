import { model, type Guard, type Model, type Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';

interface Employee {
  salary: number;
  bonus: number;
  name: string;
  address: { city: string };
  title: Record<string, string>;
  labels?: Record<string, string>;
}
interface Login {
  languages: string[];
  has(name: string): Promise<boolean>;
}

const Plain = model<Employee, Login>().contexts(
  { boss: { allow: ['*'] } },
  { defaults: { labels: () => ({}) } },
);
type Plain = typeof Plain;

const Staff = Plain.guards({
  salary: {
    'A salary is never lowered': ({ isNew, before, after }) => isNew || after >= before,
    'Each is typed': ({ isNew, after }) => (
      same<[typeof isNew, typeof after], [boolean, number]>(),
      true
    ),
  },
  name: { 'The name is known': async ({ after, actor }) => (await actor.has(after)) || 'Who?' },
  address: { 'A city is given': ({ after }) => after.city !== '' },
  'title.*': ({ path, actor }) => {
    typeOf(path).is<readonly ['title', string]>();
    return actor.languages.includes(path[1]);
  },
  'labels.*': ({ actor, path }) => actor.has(path[1]),
});
// @ts-expect-error
Plain.guards({ salary: { 'Is no function': true } });
// @ts-expect-error
Plain.guards({ salary: { 'Gives a number': ({ after }) => after } });
// @ts-expect-error
Plain.guards({ salary: async () => {} });
// @ts-expect-error
Plain.guards({ slary: { 'Has no such path': () => true } });
// A field's name is no sentence: this guard would get the whole address.
// @ts-expect-error
Plain.guards({ address: { city: ({ after }) => !!after } });
// @ts-expect-error
Plain.guards({ title: { '*': ({ after }) => !!after } });

Plain.guards({ title: { 'Has a title': ({ after }) => Object.keys(after).length > 0 } });

// A path with sentences is guarded like any other.
some<Writable<typeof Staff, 'boss'>>().bonus = 1;
// @ts-expect-error
some<Writable<typeof Staff, 'boss'>>().salary = 1;

// A shared guard fits each of its paths, and no path of another type.
const grows: Guard<Plain, 'salary' | 'bonus'> = ({ before, after, path, record, actor }) => {
  same<[typeof after, (typeof path)[0]], [number, 'salary' | 'bonus']>();
  same<[typeof record, typeof actor], [Employee, Login]>();
  return after > before;
};
Plain.guards({ salary: grows, bonus: { 'A bonus only grows': grows } });
Staff.guards({ bonus: grows });
// @ts-expect-error
Plain.guards({ name: grows });
const isGiven: Guard<Plain, 'name' | 'title.*'> = ({ after }) => {
  typeOf(after).is<string | undefined>();
  return Promise.resolve(!!after);
};
Plain.guards({ name: isGiven, 'title.*': isGiven });
fits<Guard<Plain, 'salary' | 'name'>>(({ after }) => after !== '');
// @ts-expect-error
fits<Guard<Plain, 'salary' | 'name'>>(({ after }) => after > 0);
// @ts-expect-error
fits<Guard<Plain, 'salary' | 'nmae'>>(() => true);
fits<Guard<Model<Employee, {}>, 'name'>>(({ after }) => after !== '');

// A guard that names only what it needs still fits.
Plain.guards({ salary: (change: { before: number; after: number }) => change.after > 0 });
