import { model } from 'writable-by';

export interface Address {
  city: string;
  zip: string;
  verified: boolean;
  geo: { lat: number; lng: number };
}

export interface Phone {
  label: string;
  number: string;
}

export interface User {
  id: number;
  name: string;
  email: string;
  role: 'member' | 'admin';
  passwordHash: string;
  nickname?: string;
  address: Address;
  billing: Address | null;
  phones: Phone[];
  tags: string[];
  createdAt: Date;
  manager?: User;
}

export const Users = model<User>().contexts(
  {
    guest: {},
    self: { allow: ['name', 'nickname', 'address.city', 'billing.zip', 'phones.*.label'] },
    support: { extends: ['self'], allow: ['email', 'address', 'tags'], deny: ['address.verified'] },
    billing: { allow: ['email', 'billing'] },
    admin: { allow: ['*'], deny: ['passwordHash'] },
  },
  { immutable: ['id'] },
);
export type Users = typeof Users;

export declare const user: User;

export declare class Thing {
  protected foo: number;
  protected bar: string;
  getFoo(): number;
  setFoo(value: number): this;
  setBar(value: string): this;
  describe(): string;
}
