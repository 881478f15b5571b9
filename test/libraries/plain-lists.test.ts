// Mongoose keeps a list of strings in an array of its own kind.
import mongoose, { Schema } from 'mongoose';
import { expect, test } from 'vitest';
import { refusals, untyped } from '../support/fixtures.js';

const Member = mongoose.model('Member', new Schema({ roles: [String] }));
const manager = untyped({
  manager: { values: { 'roles.*': ['user', 'editor'] }, resize: ['roles'] },
}).for('manager');
const edit = () => manager.edit(Member.hydrate({ roles: ['admin', 'user'] }));

test('a body and add reach the update of a Mongoose document', () => {
  const saved = edit()
    .accept({ roles: ['editor', 'admin'] })
    .add('roles', 'user')
    .apply();
  expect(saved.$getChanges().$set).toEqual({ roles: ['editor', 'admin', 'user'] });
  expect(refusals(() => edit().add('roles', 'admin'))).toEqual(['forbidden roles.2']);
});
