// The table is only a type. The reducer imports it as one, so this file is not in its bundle.
import type { Grants, Model, WithData } from 'writable-by';

export interface Todo {
  id: number;
  text: string;
  done: boolean;
  ownerId: string;
}

/** A list as the server stores it. */
export interface StoredList {
  userId: string;
  createdAt: Date;
  shareToken: string;
  todos: Todo[];
  /** The attachments, by file name. */
  files: Record<string, { bytes: number; note: string }>;
}

export type StoredLists = Model<
  StoredList,
  {
    ui: { allow: ['todos.*.text', 'todos.*.done', 'files.*.note']; resize: ['todos'] };
    sync: { allow: ['todos', 'files'] };
  }
>;

/** The same list as JSON gives it to the browser: the date is text, and the token is left out. */
export interface List extends Omit<StoredList, 'createdAt' | 'shareToken'> {
  createdAt: string;
}

export type Lists = WithData<StoredLists, List>;

// Any change in what the table permits is a compile error here, until the pin is updated.
export const permissions: Grants<StoredLists> = {
  'ui resizes todos': true,
  'ui writes todos.*.text': true,
  'ui writes todos.*.done': true,
  'ui writes files.*.note': true,
  'sync writes todos': true,
  'sync writes files': true,
};
