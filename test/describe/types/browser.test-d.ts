// A browser names the abilities with `import type` alone.
import type { abilitiesOf } from 'writable-by';
import { some, typeOf } from '../../../test-d/exact.js';
import type { Ticket, Tickets } from '../help-desk.js';

const abilities = some<ReturnType<typeof abilitiesOf<typeof Tickets>>>();

typeOf(abilities.priority.values).is<Ticket['priority'][] | undefined>();
// @ts-expect-error
abilities.priorty;
