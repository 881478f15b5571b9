// A keyed list in a body loses a stored item only if the call asks for that.
import { describe, expect, test } from 'vitest';
import { deepFreeze, refusals, untyped, WHOLE_LISTS } from '../support/fixtures.js';

const photo = (id: number, caption = '') => ({ id, caption, isHidden: true });
const album = deepFreeze({ photos: [photo(1), photo(2), photo(3)] });
const contextWith = (rules: object, defaults = {}) =>
  untyped(
    { user: rules },
    { keys: { photos: 'id' }, defaults: { 'photos.*': () => photo(9), ...defaults } },
  ).for('user');
const owner = contextWith({ allow: ['photos.*.caption'], resize: ['photos'] });
const admin = contextWith({ allow: ['photos'] });

describe.each(['accept', 'merge'])('%s', (method) => {
  const one = { photos: [{ id: 2, caption: 'New' }] };
  const withoutIds = { photos: album.photos.map(() => ({ caption: 'New' })) };

  test.each([one, withoutIds, { photos: [] }])('refuses %j', (body) => {
    let made = 10;
    const rules = [{ allow: ['photos.*.caption'], resize: ['photos'] }, { allow: ['photos'] }];
    for (const context of rules.map((each) =>
      contextWith(each, { 'photos.*': () => photo(made++) }),
    ))
      expect(refusals(() => context.edit(album)[method](body))).toEqual(['omitted-items photos']);
  });

  test('keeps the other items with partialLists: true, and removes them with false', () => {
    const photosWith = (partialLists: boolean) =>
      owner.edit(album)[method](one, { partialLists }).build().photos;
    expect(photosWith(true)).toEqual([photo(1), photo(2, 'New'), photo(3)]);
    expect(photosWith(false)).toEqual([photo(2, 'New')]);
  });

  test('needs no option to reorder and to add', () => {
    const photos = [{ id: 3 }, {}, { id: 1 }, { id: 2 }];
    expect(owner.edit(album)[method]({ photos }).build().photos).toEqual(
      [3, 9, 1, 2].map((id) => photo(id)),
    );
  });
});

test('a list that is not loaded may have items too', () => {
  const body = { photos: [{}] };
  expect(refusals(() => admin.edit({}).accept(body))).toEqual(['omitted-items photos']);
  const builders = [
    admin.edit({}).accept(body, WHOLE_LISTS),
    admin.edit({ photos: null }).accept(body),
    admin.create({}).accept(body),
  ];
  for (const builder of builders) expect(builder.build()).toEqual({ photos: [photo(9)] });
});

test('the items of a default are not stored ones', () => {
  const context = contextWith({ allow: ['photos'] }, { photos: () => [photo(1)] });
  expect(
    context
      .edit({})
      .accept({ photos: [{}] })
      .build(),
  ).toEqual({ photos: [photo(9)] });
});
