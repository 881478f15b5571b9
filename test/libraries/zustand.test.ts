import { expect, test } from 'vitest';
import { immer } from 'zustand/middleware/immer';
import { createStore } from 'zustand/vanilla';
import { contextOf } from '../support/fixtures.js';

const all = contextOf(['*']);
const stateOf = (set: any) => ({
  name: 'Ada',
  nick: '',
  age: 36,
  tags: ['a'],
  address: { city: 'London', zip: 'N1' },
  cart: {
    qty: 1,
    note: '',
    setQty: (qty: number) => set((state: any) => ({ cart: { ...state.cart, qty } })),
  },
  setName: (name: string) => set({ name }),
  setNick: (nick: string) => set({ nick: nick.trim() }),
});

test.each([
  { name: 'Grace', age: 37 },
  { age: 37, name: 'Grace' },
  { name: 'Grace', tags: ['b'], nick: 'G', address: { city: 'Turin' }, isNew: true },
  { cart: { qty: 2, note: 'Gift' }, age: 37 },
])('no write of %j is lost to an action that swaps the state', (body) => {
  const store = createStore(stateOf);
  let heard: unknown;
  store.subscribe((state) => (heard = JSON.parse(JSON.stringify(state))));
  all.edit(store.getState()).accept(body).apply();
  expect(store.getState()).toMatchObject(body);
  expect(heard).toMatchObject(body);
});

test('nor is a removal, or an added item', () => {
  const store = createStore(stateOf);
  all.edit(store.getState()).setName('Grace').remove('age').add('tags', 'b').apply();
  expect(store.getState()).toMatchObject({ name: 'Grace', tags: ['a', 'b'] });
  expect(store.getState()).not.toHaveProperty('age');
});

test('nor a write inside what immer has frozen', () => {
  const store = createStore<any>()(immer(stateOf));
  store.setState((state: any) => void (state.age = 37));
  expect(Object.isFrozen(store.getState().cart)).toBe(true);
  const body = { name: 'Grace', cart: { qty: 2, note: 'Gift' }, address: { city: 'Turin' } };
  all.edit(store.getState()).accept(body).apply();
  expect(store.getState()).toMatchObject(body);
});

test('a frozen state gets the remedy before anything is written', () => {
  const store = createStore<any>((set) => Object.freeze(stateOf(set)));
  const builder = all.edit(store.getState()).accept({ name: 'Grace', age: 38 });
  expect(() => builder.apply()).toThrow(/"age" cannot be written.*changes\(\)/);
  expect(store.getState().name).toBe('Ada');
  store.setState(builder.changes());
  expect(store.getState()).toMatchObject({ name: 'Grace', age: 38 });
});

test('an action that does write its own object still comes before a later write', () => {
  const user = {
    email: '',
    isVerified: false,
    setEmail: (email: string) => Object.assign(user, { email, isVerified: false }),
  };
  expect(all.edit(user).accept({ email: 'a', isVerified: true }).apply().isVerified).toBe(true);
});

test('an action is known whatever words its source has', () => {
  const store = createStore<any>((set) => ({
    name: '',
    age: 1,
    setName: (name: string) => set({ name: name || 'Name this.' }),
  }));
  all.edit(store.getState()).accept({ name: 'Ada', age: 2 }).apply();
  expect(store.getState()).toMatchObject({ name: 'Ada', age: 2 });
});
