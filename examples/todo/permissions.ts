// The table is only a type. The reducer imports it as one, so this file is not in its bundle.
import type { Grants, Model } from 'writable-by';

export interface Todo {
  id: number;
  text: string;
  done: boolean;
  ownerId: string;
}

export interface App {
  userId: string;
  todos: Todo[];
}

export type Apps = Model<
  App,
  {
    ui: { allow: ['todos.*.text', 'todos.*.done']; resize: ['todos'] };
    sync: { allow: ['*'] };
  }
>;

// Any change in what the table permits is a compile error here, until the pin is updated.
export const permissions: Grants<Apps> = {
  'ui resizes todos': true,
  'ui writes todos.*.text': true,
  'ui writes todos.*.done': true,
  'sync writes userId': true,
  'sync writes todos': true,
};
