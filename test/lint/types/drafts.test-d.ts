import { produce, type Draft } from 'immer';
import { order, raw, row, some, type Row, type RowView, type TicketView } from './models.js';

produce(raw, (draft) => void (draft.role = ''));
produce(row, (draft) => void (draft.name = draft.role));
// reported: role
produce(row, (draft) => void (draft.role = ''));
// reported: role
produce(row, (draft) => void Object.assign(draft, raw));
// reported: role
produce(row, (draft: Row) => void (draft.role = ''));

produce(order, (draft) => {
  draft.address.city = '';
  draft.labels.push('');
  draft.billing!.zip = '';
  for (const line of draft.lines) line.qty = 1;
  // reported: address.zip
  draft.address.zip = '';
  // reported: tags.push
  draft.tags.push('');
  // reported: price
  draft.lines.find(({ qty }) => qty === 0)!.price = 0;
  // reported: seen.add
  draft.seen.add('');
});

// A view inside a store's state.
produce(some<{ rows: RowView[]; chosen: RowView }>(), (state) => {
  state.chosen = row;
  state.rows.push(row);
  // reported: chosen.role
  state.chosen.role = '';
  // reported: role
  state.rows[0].role = '';
});

function rename(draft: Draft<RowView>) {
  draft.name = '';
  // reported: role
  draft.role = '';
}
produce(row, rename);

produce(some<TicketView>(), (draft) => {
  if (draft.state === 'open') draft.title = '';
  // reported: title
  draft.title = '';
});
