import { model, thinBuilder, type Builder, type ThinBuilder, type Writable } from 'writable-by';
import { fits, some, typeOf } from '../exact.js';

type Text = { kind: 'text'; value: string; parts: string[]; note: string; id: string };
type Sum = { kind: 'sum'; value: number; parts: number[]; note: string; id: string };
type Cell = Text | Sum;

const Cells = model<Cell>().contexts(
  { user: { allow: ['*'], deny: ['id'] } },
  { fields: ['kind', 'value', 'parts', 'note'] },
);
const user = Cells.for('user');
const thin = thinBuilder<typeof Cells, 'user'>();
declare const sum: Sum;

// A write that fits the member keeps its type.
{
  typeOf(user.edit(sum).setValue(7).setNote('').setKind('sum').build()).is<Sum>();
  typeOf(user.edit(sum).set('value', 7).set('parts.0', 1).add('parts', 1).apply()).is<Sum>();
  typeOf(
    user
      .edit(sum)
      .merge({ value: 7, parts: [1] })
      .accept({ note: '' })
      .build(),
  ).is<Sum>();
  typeOf(user.edit(sum).remove('parts.0').merge({ value: undefined }).build()).is<Sum>();
  typeOf(thin(sum).setValue(7).set('parts.0', 1).add('parts', 1).build()).is<Sum>();
}

// Any other write widens the result to the model.
{
  typeOf(user.edit(sum).setValue('oops').setNote('').build()).is<Cell>();
  typeOf(user.edit(sum).set('value', 'oops').apply()).is<Cell>();
  typeOf(user.edit(sum).set('parts.0', 'oops').build()).is<Cell>();
  typeOf(user.edit(sum).add('parts', 'oops').build()).is<Cell>();
  typeOf(user.edit(sum).merge({ value: 'oops' }).build()).is<Cell>();
  typeOf(
    user
      .edit(sum)
      .merge({ parts: ['oops'] })
      .build(),
  ).is<Cell>();
  typeOf(user.edit(sum).set(some<'value' | 'note'>(), 'oops').build()).is<Cell>();
  typeOf(thin(sum).setValue('oops').build()).is<Cell>();
  typeOf(thin(sum).set('value', 'oops').build()).is<Cell>();
  typeOf(thin(sum).add('parts', 'oops').build()).is<Cell>();
}

// The tag and the fields can be changed in either order.
{
  typeOf(user.edit(sum).setKind('text').setValue('a').build()).is<Cell>();
  typeOf(user.edit(sum).setValue('a').setKind('text').build()).is<Cell>();
  typeOf(thin(sum).setKind('text').setValue('a').build()).is<Cell>();
}

// The rules and the model's types still apply.
{
  // @ts-expect-error
  user.edit(sum).setValue(true);
  // @ts-expect-error
  user.edit(sum).setId('');
  // @ts-expect-error
  user.edit(sum).set('id', '');
  // @ts-expect-error
  user.edit(sum).merge({ id: '' });
  // @ts-expect-error
  thin(sum).set('id', '');

  fits<Builder<typeof Cells, 'user'>>(user.edit(sum));
  fits<Builder<typeof Cells, 'user', Sum>>(user.edit(sum).setValue(7));
  // @ts-expect-error
  fits<Builder<typeof Cells, 'user', Sum>>(user.edit(sum).setValue(''));
  fits<Builder<typeof Cells>>(user.edit(sum));
  fits<ThinBuilder<typeof Cells, 'user'>>(thin(sum));
}

// A narrowed view widens to the view.
{
  const view = some<Writable<typeof Cells, 'user'>>();
  if (view.kind === 'sum') {
    fits<number>(user.edit(view).setValue(7).build().value);
    fits<number>(thin(view).setValue(7).build().value);
    const widened = user.edit(view).setValue('oops').build();
    fits<Writable<typeof Cells, 'user'>>(widened);
    // @ts-expect-error
    fits<number>(widened.value);
    // @ts-expect-error
    fits<number>(thin(view).setValue('oops').build().value);
    widened.note = '';
    // @ts-expect-error
    widened.id = '';
  }
}

// A subtype keeps the fields that it adds.
{
  const row = some<Sum & { version: number }>();
  typeOf(user.edit(row).setValue(7).build()).is<typeof row>();
  const widened = user.edit(row).setValue('oops').build();
  fits<number>(widened.version);
  // @ts-expect-error
  fits<number>(widened.value);

  const Posts = model<{ kind: 'draft' | 'live' }>().contexts({ user: { allow: ['kind'] } });
  const edit = Posts.for('user').edit(some<{ kind: 'draft'; savedAt: Date }>());
  fits<'draft'>(edit.setKind('draft').build().kind);
  // @ts-expect-error
  fits<'draft'>(edit.setKind('live').build().kind);
}

// Generic values, and unions of builders, work as on any record.
{
  const noted = <Note extends string>(note: Note): Sum =>
    user.edit(sum).merge({ note }).setNote(note).set('note', note).build();
  const either = some<boolean>() ? user.edit(sum).setValue(1) : user.edit(sum).setValue('x');
  fits<Cell>(either.merge({ note: '' }).set('note', '').add('parts', 1).setNote('').build());
}

// Limits: `accept` does not check types, and a variable keeps its type after a write in another statement.
{
  typeOf(user.edit(sum).accept({ value: 'oops' }).build()).is<Sum>();
  const edit = user.edit(sum);
  edit.setValue('oops');
  typeOf(edit.build()).is<Sum>();
}
