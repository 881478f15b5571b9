import 'reflect-metadata';
import { instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { Types } from 'mongoose';
import { describe, expect, test } from 'vitest';
import { contextOf, refusals } from '../support/fixtures.js';

class GeoDto {
  lat?: number;
  lng?: number;
}
class AddressDto {
  city?: string;
  zip?: string;
  geo?: GeoDto;
}
class UserDto {
  name?: string;
  address?: AddressDto;
  billing?: AddressDto;
  places?: AddressDto[];
}
Type(() => GeoDto)(AddressDto.prototype, 'geo');
for (const key of ['address', 'billing', 'places']) Type(() => AddressDto)(UserDto.prototype, key);

class Address {
  city = 'London';
  zip = 'N1';
  geo = { lat: 51, lng: 0 };
}
const plainUser = () => ({ name: 'Ada', address: { ...new Address() }, billing: null, places: [] });
const body = { address: { city: 'Rome', geo: { lat: 42 } } };
const merged = { city: 'Rome', zip: 'N1', geo: { lat: 42, lng: 0 } };

describe.each([[['address']], [['address.city', 'address.geo.lat']], [['*']]])(
  'under %j',
  (allow) => {
    const context = contextOf(allow);
    const dto = plainToInstance(UserDto, body);

    test('a nested DTO merges as the plain body does', () => {
      expect(dto.address).toBeInstanceOf(AddressDto);
      expect(context.check(dto)).toStrictEqual(context.check(body));
      for (const input of [dto, { ...dto }, context.check(dto).patch]) {
        expect(context.edit(plainUser()).accept(input).build().address).toStrictEqual(merged);
      }
    });

    test('it merges into an instance only if it could not be meant to replace that', () => {
      const address = new Address();
      const accept = (input: object) => context.edit({ address }).accept(input).apply().address;
      const mustMerge = allow.length > 1;
      if (!mustMerge) expect(refusals(() => accept(dto))).toEqual(['wrong-type address']);
      expect(accept(mustMerge ? dto : instanceToPlain(dto))).toBe(address);
      expect(address).toEqual(merged);
    });
  },
);

test('a forbidden key inside a DTO is refused at its path', () => {
  const dto = plainToInstance(UserDto, { address: { city: 'Rome', zip: '00100' } });
  expect(refusals(() => contextOf(['address.city']).edit(plainUser()).accept(dto))).toEqual([
    'forbidden address.zip',
  ]);
});

test('with nothing to merge into, a DTO is stored as plain data', () => {
  const input = { billing: { city: 'Rome' }, places: [{ zip: 'N1' }] };
  expect(
    contextOf(['*']).edit(plainUser()).accept(plainToInstance(UserDto, input)).changes(),
  ).toStrictEqual(input);
});

test('dates, decimals, ids, files and entities inside a DTO replace, as they are', () => {
  class Category {
    constructor(readonly id: number) {}
  }
  class Money {
    constructor(readonly cents: number) {}
    isZero() {
      return this.cents === 0;
    }
  }
  const valuesOf = (seed: number) => ({
    date: new Date(seed),
    moment: DateTime.fromMillis(seed),
    price: new Decimal(seed),
    ref: new Types.ObjectId(),
    file: new File([], String(seed)),
    category: new Category(seed),
    money: new Money(seed),
  });
  const values = valuesOf(2);
  for (const source of [valuesOf(1), { money: new Money(1) }]) {
    const built = contextOf(['*'])
      .edit(source)
      .accept(Object.assign(new UserDto(), values))
      .build();
    for (const [key, value] of Object.entries(values)) expect(built[key], key).toBe(value);
  }
});
