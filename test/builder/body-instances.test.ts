// A class instance in a body is merged, replaces the stored value, or is refused.
import { describe, expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

const all = contextOf(['*']);

class AddressDto {
  city = 'Turin';
  validate() {}
}
class BareDto {
  city = 'Turin';
}
class Address {
  city = 'London';
  zip = 'N1';
}

describe.each(['accept', 'merge'])('%s', (method) => {
  const write = (stored: unknown, address: unknown, context = all) =>
    context.edit({ address: stored })[method]({ address }).apply().address;

  test.each([AddressDto, BareDto])('merges %o over plain data', (Dto) => {
    expect(write({ ...new Address() }, new Dto())).toStrictEqual({ city: 'Turin', zip: 'N1' });
  });

  test.each([AddressDto, BareDto])('replaces %o by one of its own class', (Dto) => {
    const given = new Dto();
    expect(write(new Dto(), given)).toBe(given);
  });

  test.each([AddressDto, BareDto])('refuses %o over another class, where set replaces', (Dto) => {
    const given = new Dto();
    for (const stored of [new Address(), new Date(0), []])
      expect(refusals(() => write(stored, given))).toEqual(['wrong-type address']);
    expect(all.edit({ address: new Address() }).setAddress(given).build().address).toBe(given);
  });

  test('merges where the context could not replace the value', () => {
    const merged = write(new Address(), new AddressDto(), contextOf(['address.city']));
    expect(merged).toStrictEqual(Object.assign(new Address(), { city: 'Turin' }));
  });

  test('refuses an instance that shows no field, since a merge would drop it', () => {
    class Hidden {
      #city = 'Turin';
      get city() {
        return this.#city;
      }
    }
    expect(refusals(() => write({ city: 'London' }, new Hidden()))).toEqual(['wrong-type address']);
  });

  test('merges an item into the stored one that its key names', () => {
    const context = untyped({ user: { allow: ['address'] } }, { keys: { address: 'id' } }).for(
      'user',
    );
    const item = <Item extends object>(fields: Item) => [Object.assign(fields, { id: 1 })];
    const merged = [{ id: 1, city: 'Turin', zip: 'N1' }];
    expect(write(item({ ...new Address() }), item(new AddressDto()), context)).toEqual(merged);
    expect(write(item(new Address()), item(new BareDto()), context)).toEqual(merged);
    expect(refusals(() => write(item(new Address()), item(new AddressDto()), context))).toEqual([
      'wrong-type address.0',
    ]);
  });
});

test('where nothing is stored, only typed code can give an instance that has methods', () => {
  const address = new AddressDto();
  expect(refusals(() => all.edit({}).accept({ address }))).toEqual(['wrong-type address']);
  expect(all.edit({}).merge({ address }).build().address).toBe(address);
});

describe('a member under a symbol', () => {
  const brand = Symbol('brand');
  const branded = { id: 2, inner: { [brand]: 2 }, [brand]: 1 };

  test.each([
    {},
    { keys: { list: 'id' } },
    { keys: { list: 'id' }, defaults: { 'list.*': () => ({}), meta: () => ({}) } },
  ])('is kept by add and merge, with %j', (options) => {
    const builder = untyped({ user: { allow: ['*'] } }, options)
      .for('user')
      .edit({ list: [], meta: null });
    builder.add('list', branded).merge({ meta: branded });
    expect(builder.build()).toStrictEqual({ list: [branded], meta: branded });
  });

  test('is merged into a stored object, and is a change', () => {
    const builder = all.edit({ meta: { id: 1, name: 'Old', kept: true } }).set('meta.name', 'New');
    const meta = { id: 1, name: 'New', kept: true, [brand]: 1 };
    expect(builder.merge({ meta: { [brand]: 1 } }).build()).toStrictEqual({ meta });
    expect(builder.apply()).toStrictEqual({ meta });
    expect(
      all
        .edit({ meta: {} })
        .merge({ meta: { [brand]: 1 } })
        .changedPaths(),
    ).toEqual(['meta']);
  });

  test('is refused in an object that is partly writable, unless it is unchanged', () => {
    const builder = contextOf(['meta.id']).edit({ meta: { id: 1, [brand]: 1 } });
    expect(refusals(() => builder.merge({ meta: { [brand]: 2 } }))).toEqual([
      'forbidden meta.Symbol(brand)',
    ]);
    expect(builder.merge({ meta: { id: 2, [brand]: 1 } }).changedPaths()).toEqual(['meta.id']);
  });

  test('is not read by accept', () => {
    expect(
      all
        .edit({})
        .accept({ meta: { [brand]: 1 } })
        .build(),
    ).toStrictEqual({ meta: {} });
  });
});
