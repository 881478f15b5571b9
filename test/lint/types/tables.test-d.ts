// Whatever in a table locks a field, the rule sees the lock.
import { abilitiesOf, model } from 'writable-by';
import { fits, some } from './models.js';

interface Task {
  stage: 'open' | 'done' | null;
  title: string;
  priority: 'low' | 'urgent';
  estimate: number;
  notes: { body: string; by: string }[];
}
const owner = model<Task>()
  .contexts(
    {
      owner: {
        allow: ['title', 'notes.*.body'],
        append: ['notes'],
        values: { priority: ['low'] },
        when: { null: { allow: ['estimate'] } },
      },
    },
    { state: 'stage', frozen: { done: ['title'] } },
  )
  .guards({ 'notes.*.body': ({ after }) => after !== '' })
  .for('owner');
const task = owner.view(some<Task>());

abilitiesOf(owner, task);
owner.edit(task).setPriority('low');

if (task.stage !== 'done') Object.assign(task, { title: '' });
// reported: title
Object.assign(task, { title: '' });

if (task.stage === null) Object.assign(task, { estimate: 1 });
// reported: estimate
if (task.stage === 'open') Object.assign(task, { estimate: 1 });

// reported: priority
Object.assign(task, { priority: 'low' });
// reported: body
fits<{ body: string }>(task.notes[0]);
// reported: notes.push
if (Array.isArray(task.notes)) task.notes.push({ body: '', by: '' });

// Guards whose model is thrown away.
{
  const Plain = model<{ size: number }>().contexts({ user: { allow: ['size'] } });
  const Guarded = Plain.guards({ size: () => false });
  // reported: guards
  Guarded.guards({ size: () => false });
  ({ guards() {} }).guards();
}
