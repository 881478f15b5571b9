import type { components } from '@octokit/openapi-types';
import { model, type Writable } from 'writable-by';
import { typeOf } from '../../../test-d/exact.js';

type PullRequest = components['schemas']['pull-request'];
declare function last<Item>(items: readonly Item[]): Item;
declare const pull: PullRequest;

const Pulls = model<PullRequest>().contexts(
  {
    reader: {},
    author: { when: { open: { allow: ['title'], to: ['closed'] } } },
    admin: { allow: ['*'] },
  },
  { state: 'state' },
);

const view: Writable<typeof Pulls, 'reader'> = pull;
const open = Pulls.for('admin').view(pull);
const { repo } = view.head;
type RepoView = typeof repo;
interface Props extends RepoView {
  title: string;
}
typeOf(repo.topics!.reduce((sum, topic) => sum + topic.length, 0)).is<number>();
last([open.head.repo]).owner.login = Array.from(open.labels)[0].name = '';
// @ts-expect-error
last([repo]).owner.login = '';
// @ts-expect-error
Array.from(view.labels)[0].name = '';
for (const link of Object.values(open._links)) link.href = '';
// @ts-expect-error
for (const side of new Set([view.head, view.base])) side.repo.owner.login = '';

const own: Writable<typeof Pulls, 'author'> = Pulls.for('author').view(pull);
if (own.state === 'open') own.title = '';
// @ts-expect-error
own.title = '';
