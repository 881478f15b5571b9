import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configureStore, createReducer, createSlice } from '@reduxjs/toolkit';
import { Window } from 'happy-dom';
import { act, createElement, StrictMode } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { thinBuilder, type Model } from 'writable-by';
import { bundle, bundleWithEsbuild } from '../../bench/size.js';
import { compile, root } from '../../scripts/compile.js';
import { edit } from '../front-end/edit.js';
import { Members, type Member } from '../front-end/permissions.js';
import { Profile } from '../front-end/profile.js';
import { memberSlice } from '../front-end/slice.js';

const saved = memberSlice.getInitialState();
const read = (name: string) => readFileSync(join(root, 'examples/front-end', name), 'utf8');

test('a React form keeps its state with the builder, and the server accepts the result', async () => {
  const browser = new Window();
  vi.stubGlobal('window', browser);
  vi.stubGlobal('document', browser.document);
  vi.stubGlobal('navigator', browser.navigator);
  vi.stubGlobal('FormData', browser.FormData);
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  // It looks for a window as it loads.
  const { createRoot } = await import('react-dom/client');
  const page = document.body.appendChild(document.createElement('div'));
  const app = createRoot(page);
  onTestFinished(async () => {
    act(() => app.unmount());
    await browser.happyDOM.close();
    vi.unstubAllGlobals();
  });
  const type = (name: string, text: string) => {
    const input = page.querySelector(`[name=${name}]`)!;
    // React ignores a value that went through the element's own setter.
    Reflect.set(window.HTMLInputElement.prototype, 'value', text, input);
    act(() => void input.dispatchEvent(new window.Event('input', { bubbles: true })));
  };

  const onSave = vi.fn<(member: Member) => void>();
  act(() => app.render(createElement(StrictMode, null, createElement(Profile, { saved, onSave }))));
  type('name', 'Grace');
  type('city', 'Turin');
  act(() => page.querySelector('button')!.click());

  const expected = { ...saved, name: 'Grace', address: { city: 'Turin', verified: true } };
  expect(onSave.mock.calls).toEqual([[expected]]);
  const onServer = Members.for('accountHolder').edit(saved);
  expect(onServer.accept(onSave.mock.calls[0]?.[0], { ignoreUnchanged: true }).build()).toEqual(
    expected,
  );
});

test('a Redux Toolkit reducer returns new state, and shares what did not change', () => {
  const store = configureStore({ reducer: memberSlice.reducer });
  const { moved, themeChosen } = memberSlice.actions;
  store.dispatch(themeChosen('dark'));
  expect(store.getState()).toEqual({ ...saved, theme: 'dark' });
  expect(store.getState().address).toBe(saved.address);

  store.dispatch(moved('Turin'));
  expect(store.getState()).toEqual({
    ...saved,
    theme: 'dark',
    address: { city: 'Turin', verified: true },
  });
  expect(saved.address.city).toBe('London');
});

test('a result can also be assigned into a draft', () => {
  const reducer = createReducer({ members: [saved] }, (cases) =>
    cases.addCase('renamed', ({ members }) => {
      members[0] = edit(members[0]!).setName('Grace').build();
    }),
  );
  const { members } = reducer(undefined, { type: 'renamed' });
  expect(members).toEqual([{ ...saved, name: 'Grace' }]);
  expect(members[0]?.address).toBe(saved.address);
});

test('a forbidden write compiles in neither', () => {
  const files = {
    'permissions.ts': read('permissions.ts'),
    'edit.ts': read('edit.ts'),
    'profile.tsx': read('profile.tsx').replace('setName', 'setEmail'),
    'slice.ts': read('slice.ts').replace('address.city', 'id').replace(`'dark'`, `'preview'`),
  };
  const options = { jsx: 'react-jsx', lib: ['es2022', 'dom'] };
  expect(compile('7.1', files, options, join(root, 'examples')).errors).toMatchObject([
    {
      file: 'profile.tsx',
      message: expect.stringContaining(`'setEmail' does not exist`) as string,
    },
    { file: 'slice.ts', message: expect.stringContaining(`may not write 'id'`) as string },
    { file: 'slice.ts', message: expect.stringContaining(`"preview"`) as string },
  ]);
});

describe.each([
  ['rolldown', bundle],
  ['esbuild', bundleWithEsbuild],
])('the bundle from %s', (_, bundled) => {
  const codeOf = async (file: string) =>
    (await bundled(`export * from './front-end/${file}';`, 'examples/')).code;

  test.each(['profile.tsx', 'slice.ts'])('of %s holds nothing of the table', async (file) => {
    const [client, server] = [await codeOf(file), await codeOf('permissions.ts')];
    expect(client).toContain('address.city');
    for (const word of ['accountHolder', 'moderator', 'No mail reaches', 'WriteDeniedError']) {
      expect(server).toContain(word);
      expect(client).not.toContain(word);
    }
  });
});

test('add and remove work on the draft of a reducer', () => {
  type List = { items: { text: string }[] };
  const editList = thinBuilder<Model<List, { ui: { allow: ['items'] } }>, 'ui'>();
  const initialState: List = { items: [{ text: 'a' }, { text: 'b' }] };
  const { reducer, actions } = createSlice({
    name: 'list',
    initialState,
    reducers: {
      moved: (list) => editList(list).remove('items.0').add('items', { text: 'c' }).build(),
    },
  });
  const { items } = reducer(initialState, actions.moved());
  expect(items).toEqual([{ text: 'b' }, { text: 'c' }]);
  expect(items[0]).toBe(initialState.items[1]);
});
