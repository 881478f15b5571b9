import { autorun, makeAutoObservable, observable, runInAction } from 'mobx';
import { createPinia, defineStore } from 'pinia';
import { describe, expect, test } from 'vitest';
import { computed, reactive, ref, watchSyncEffect } from 'vue';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

const most = contextOf(['*'], ['role']);
const newState = () => ({
  role: 'member',
  cart: {
    qty: 1,
    get total() {
      return this.qty * 10;
    },
  },
  lines: [{ qty: 1 }],
});
class Shop {
  role = 'member';
  cart = newState().cart;
  lines = newState().lines;
  constructor() {
    makeAutoObservable(this);
  }
}

describe.each([
  ['a MobX object', () => observable(newState()), autorun],
  ['a MobX class', () => new Shop(), autorun],
  ['a reactive object of Vue', () => reactive(newState()), watchSyncEffect],
  ['a Pinia store', () => defineStore('shop', { state: newState })(createPinia()), watchSyncEffect],
] as [string, () => any, (effect: () => void) => unknown][])('%s', (_, newStore, watch) => {
  test('is written in place, and its observers see it', () => {
    const store = newStore();
    const { cart, lines } = store;
    const [line] = lines;
    const seen: number[][] = [];
    watch(() => void seen.push([cart.total, line.qty]));
    runInAction(() => most.edit(store).set('cart.qty', 2).set('lines.0.qty', 3).apply());
    expect(store.cart).toBe(cart);
    expect(store.lines).toBe(lines);
    expect(seen.at(-1)).toEqual([20, 3]);
  });

  test('keeps its items when their list grows', () => {
    const store = newStore();
    const [line] = store.lines;
    let seen = '';
    watch(() => void (seen = JSON.stringify(store.lines)));
    const resizer = untyped({ user: { allow: ['lines.*'], resize: ['lines'] } }).for('user');
    runInAction(() => resizer.edit(store).set('lines.0.qty', 3).add('lines', { qty: 4 }).apply());
    expect(store.lines[0]).toBe(line);
    expect(seen).toBe('[{"qty":3},{"qty":4}]');
  });
});

test('a MobX class may nest a denied name, unless it computes that field from a bag', () => {
  class Account {
    state = { auth: { role: 'member' } };
    constructor() {
      makeAutoObservable(this);
    }
    get role() {
      return this.state.auth.role;
    }
  }
  for (const auth of [{ role: 'admin' }, null]) {
    expect(refusals(() => most.edit(new Account()).accept({ state: { auth } }))).toEqual([
      'unsafe-key state',
    ]);
  }
  expect(most.edit(new Shop()).set('cart.role', 'gift').changedPaths()).toEqual(['cart.role']);
});

test('a value that MobX holds by reference is replaced, so that its observers see it', () => {
  const store = observable({ cart: { qty: 1 } }, {}, { deep: false });
  const seen: number[] = [];
  autorun(() => seen.push(store.cart.qty));
  runInAction(() => most.edit(store).set('cart.qty', 2).apply());
  expect(seen).toEqual([1, 2]);
});

describe('Pinia', () => {
  const newStore = (): any =>
    defineStore('user', {
      state: () => ({ name: 'Ada', nick: '', role: 'member' }),
      actions: {
        setName(name: string) {
          most.edit(this).setName(name).apply();
        },
        setNick(nick: string) {
          const changes = most.edit(this).setNick(nick.trim()).changes();
          this.$patch((state) => Object.assign(state, changes));
        },
      },
    })(createPinia());

  test('an action that applies its own field gets an error that names the cause', () => {
    const store = newStore();
    expect(() => store.setName('Grace')).toThrow(
      'The setter of "name" calls apply(), which calls that setter again.',
    );
    expect(most.edit(store).setNick(' G ').apply().$state).toEqual({
      name: 'Ada',
      nick: 'G',
      role: 'member',
    });
  });

  test('$patch keeps a removal only if a function assigns the changes', () => {
    const state = () => ({ labels: { a: 1, b: 2 }, tags: ['x', 'y'], note: 'Hi' });
    const newNotes = (): any => defineStore('notes', { state })(createPinia());
    const changesOf = (store: object) =>
      most.edit(store).remove('labels.a').remove('tags.0').remove('note').changes();

    const merged = newNotes();
    merged.$patch(changesOf(merged));
    expect(merged.labels).toEqual({ a: 1, b: 2 });

    const store = newNotes();
    const seen: string[] = [];
    store.$subscribe(() => seen.push(JSON.stringify(store.$state)), { flush: 'sync' });
    const changes = changesOf(store);
    store.$patch((current: object) => Object.assign(current, changes));
    expect(seen).toEqual(['{"labels":{"b":2},"tags":["y"]}']);
    expect([store.labels, store.note]).toEqual([{ b: 2 }, undefined]);
  });

  test('a wildcard does not cover its bookkeeping', () => {
    const body = { _p: { state: { value: { user: { role: 'admin' } } } }, $state: {}, __v_raw: 1 };
    expect(refusals(() => contextOf(['*']).edit(newStore()).accept(body))).toEqual([
      'unsafe-key _p',
      'unsafe-key $state',
      'unsafe-key __v_raw',
    ]);
  });
});

describe("a computed value in a guard's result", () => {
  class Cart {
    qty = 1;
    get total() {
      return this.qty * 10;
    }
  }
  const user = untyped({ user: { allow: ['qty'] } })
    .guards({ qty: ({ result }: any) => result.total <= 20 })
    .for('user');

  test.each([
    ['a MobX class', () => makeAutoObservable(new Cart())],
    ['a getter in Vue', () => reactive(newState().cart)],
  ])('sees the pending writes in %s', (_, newCart) => {
    expect(refusals(() => user.edit(newCart()).setQty(5).changes())).toEqual(['forbidden qty']);
    expect(user.edit(newCart()).setQty(2).changes()).toEqual({ qty: 2 });
  });

  const qty = ref(1);
  const state = () => ({ qty: 1 });
  const getters = { total: (cart: { qty: number }) => cart.qty * 10 };

  test.each([
    ['a MobX object', () => observable(newState().cart)],
    ['computed() in Vue', () => reactive({ qty, total: computed(() => qty.value * 10) })],
    ['Pinia', () => defineStore('cart', { state, getters })(createPinia())],
  ])('throws in %s, which computes it from the store', (_, newCart) => {
    expect(() => user.edit(newCart()).setQty(5).changes()).toThrow(
      'The getter "total" cannot be run',
    );
  });
});
