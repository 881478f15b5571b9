import { describe, expect, test, vi } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { denial, refusals, untyped } from '../support/fixtures.js';

const RESULTS = ['build', 'apply', 'changes', 'changedPaths', 'diff'];

type GuardFunction = (change: any) => unknown;

const guarded = (
  guards: Record<string, GuardFunction | Record<string, GuardFunction>>,
  options?: object,
) =>
  untyped({ user: { allow: ['*'] } }, options)
    .guards(guards)
    .for('user');

const waiting = (guard: GuardFunction) => async (change: unknown) => guard(await change);
const grows: GuardFunction = ({ before, after }) => after > before;

describe('what a guard gets', () => {
  test('its place, which it cannot change for the issue', () => {
    const user = guarded({ 'title.*': ({ path, actor }) => actor.includes(path.pop()) });
    const edit = () => user.edit({ title: { en: '', de: '' } }, ['de']);
    expect(edit().set('title.de', 'Hallo').changedPaths()).toEqual(['title.de']);
    expect(refusals(() => edit().set('title.en', 'Hi').build())).toEqual(['forbidden title.en']);
  });

  test('whether the record is new', () => {
    const user = guarded({ salary: ({ isNew, before, after }) => isNew || after >= before });
    expect(user.create({}).setSalary(5).build()).toEqual({ salary: 5 });
    expect(refusals(() => user.edit({}).setSalary(5).build())).toEqual(['forbidden salary']);
  });

  test('the first entry of an absent map, once that has a default', () => {
    const guards = { 'labels.*': ({ after }: any) => after !== 'no' };
    const send = (a: string, options?: object) => () =>
      guarded(guards, options).edit({}).accept({ labels: { a } }).build();
    expect(denial(send('yes')).issues).toEqual([
      { code: 'absent-parent', path: ['labels'], message: expect.stringContaining('no default') },
    ]);
    const options = { defaults: { labels: () => ({}) } };
    expect(send('yes', options)()).toEqual({ labels: { a: 'yes' } });
    expect(refusals(send('no', options))).toEqual(['forbidden labels.a']);
  });
});

describe('sentences', () => {
  test('each guard runs, and its sentence is the message where it gives none', () => {
    const user = guarded({
      n: { 'Is even': ({ after }) => after % 2 === 0, Grows: grows, Small: () => 'Own words' },
      m: { 'Is not empty': () => '', Permits: () => true },
    });
    const { issues } = denial(() => user.edit({ n: 2 }).setN(1).setM(1).build());
    expect(issues).toEqual([
      { code: 'forbidden', path: ['n'], message: 'Is even' },
      { code: 'forbidden', path: ['n'], message: 'Grows' },
      { code: 'forbidden', path: ['n'], message: 'Own words' },
      { code: 'forbidden', path: ['m'], message: 'Is not empty' },
    ]);
  });

  test.each([{}, { Grows: true }, { Outer: { Inner: grows } }, [grows], null])(
    '%j is a mistake',
    (entry: any) => expect(() => guarded({ n: entry })).toThrow('guards.n must be a function'),
  );
});

describe('verify', () => {
  test.each(RESULTS)('%s needs it wherever a guard is async, run or not', async (result) => {
    const record = { a: 0, b: 0 };
    const builder = guarded({ a: { Waits: waiting(grows) } }).edit(record);
    expect(() => builder.setB(1)[result]()).toThrow(TypeError);
    expect(() => builder[result]()).toThrow('verify()');
    expect(record).toEqual({ a: 0, b: 0 });
    expect(await builder.verify()).toBe(builder);
    expect(() => builder[result]()).not.toThrow();
  });

  test('a plain function that gives a promise needs it only where it runs', async () => {
    const user = guarded({ a: ({ after }) => Promise.resolve(after === 1) });
    expect(user.edit({}).setB(1).build()).toEqual({ b: 1 });
    expect(() => user.edit({}).setA(1).build()).toThrow('verify()');
    expect((await user.edit({}).setA(1).verify()).build()).toEqual({ a: 1 });
    await expect(user.edit({}).setA(2).verify()).rejects.toThrow(WriteDeniedError);
  });

  test('it works without guards, and after create', async () => {
    const plain = untyped({ user: { allow: ['a'] } }).for('user');
    expect((await plain.edit({}).setA(1).verify()).changes()).toEqual({ a: 1 });
    const started = guarded({ a: waiting(({ isNew }) => isNew) }).create({});
    expect((await started.setA(1).verify()).apply()).toEqual({ a: 1 });
  });

  test('guards run one at a time, and all refusals come in one error', async () => {
    const log: string[] = [];
    const slow = async ({ path }: any) => {
      log.push(`start ${path}`);
      await new Promise((resolve) => setTimeout(resolve));
      log.push(`end ${path}`);
      return false;
    };
    const builder = guarded({ '*': slow, b: () => 'No' })
      .edit({})
      .accept({ a: 1, b: 1 });
    await expect(builder.verify()).rejects.toMatchObject({
      name: 'WriteDeniedError',
      context: 'user',
      issues: [{ path: ['a'] }, { path: ['b'] }, { path: ['b'], message: 'No' }],
    });
    expect(log).toEqual(['start a', 'end a', 'start b', 'end b']);
    expect(() => builder.build()).toThrow('verify()');
  });

  test('results run no guard until the next write', async () => {
    const guard = vi.fn(grows);
    const builder = await guarded({ a: guard }).edit({ a: 0 }).setA(1).verify();
    for (const result of [...RESULTS, 'apply', 'verify']) await builder[result]();
    expect(guard).toHaveBeenCalledTimes(1);
    expect(refusals(() => builder.setA(0).build())).toEqual(['forbidden a']);
  });

  test('a refused write keeps the permission, during verify or after it', async () => {
    const builder = guarded({ a: waiting(grows) }, { immutable: ['id'] }).edit({ id: 1, a: 0 });
    const refuseWrites = () => {
      denial(() => builder.setId(2));
      denial(() => builder.accept({ a: 5, id: 2 }));
      denial(() => builder.remove('id'));
      denial(() => builder.add('a', 1));
    };
    const pending = builder.setA(1).verify();
    refuseWrites();
    await pending;
    refuseWrites();
    expect(builder.apply()).toEqual({ id: 1, a: 1 });
    refuseWrites();
    expect(builder.changes()).toEqual({ a: 1 });
  });

  test('a later one asks again, and its failure takes the permission away', async () => {
    const answer = vi.fn().mockResolvedValueOnce(true).mockRejectedValue(new RangeError());
    const builder = guarded({ a: waiting(answer) }).edit({});
    await builder.setA(1).verify();
    await expect(builder.verify()).rejects.toThrow(RangeError);
    expect(() => builder.build()).toThrow('verify()');
  });

  test('two at once each give a builder that is ready', async () => {
    const builder = guarded({ a: waiting(grows) }).edit({ a: 0 });
    builder.setA(1);
    const save = async () => (await builder.verify()).changes();
    expect(await Promise.all([save(), save()])).toEqual([{ a: 1 }, { a: 1 }]);
  });

  test.each(RESULTS)('a write while it waits does not reach %s', async (result) => {
    const unlocked: GuardFunction = ({ result }) => !result.isLocked;
    const [slow, quick] = [waiting(unlocked), unlocked].map((a) => guarded({ a }).edit({}).setA(1));
    const pending = [slow.verify(), quick.verify()];
    for (const builder of [slow, quick]) builder.setIsLocked(true);
    await Promise.all(pending);
    expect(() => slow[result]()).toThrow('verify()');
    await expect(slow.verify()).rejects.toThrow(WriteDeniedError);
    expect(refusals(() => quick[result]())).toEqual(['forbidden a']);
  });

  test('nor does a change to a value that was handed in', async () => {
    const disk = { size: 20 };
    const builder = guarded({ 'disk.size': grows }).edit({ disk: { size: 10 } });
    await builder.setDisk(disk).verify();
    disk.size = 5;
    expect(refusals(() => builder.build())).toEqual(['forbidden disk.size']);
  });

  describe.each(['plan', 'plan.steps', 'plan.steps.*'])('under a guard on %s', (path) => {
    const isHarmless: GuardFunction = ({ after }) => !/admin|2020/.test(JSON.stringify(after));
    const newPlan = () => ({ steps: [{ roles: ['user'], due: new Date('2030-01-01') }] });
    const routes: Record<string, (builder: any, plan: any) => any> = {
      set: (builder, plan) => builder.setPlan(plan),
      'a nested set': (builder, plan) => builder.set('plan.steps', plan.steps),
    };

    test.each(Object.keys(routes))('nor one deep inside a value given to %s', async (route) => {
      const changes = [
        (step: any) => step.roles.push('admin'),
        (step: any) => step.due.setFullYear(2020),
      ];
      for (const change of changes) {
        const plan = newPlan();
        const [slow, quick] = [waiting(isHarmless), isHarmless].map((guard) =>
          routes[route](guarded({ [path]: guard }).edit({ plan: { steps: [] } }), plan),
        );
        await Promise.all([slow.verify(), quick.verify()]);
        expect(slow.build()).toEqual({ plan: newPlan() });
        change(plan.steps[0]);
        expect(() => slow.build()).toThrow('verify()');
        expect(() => quick.apply()).toThrow(WriteDeniedError);
      }
    });
  });

  test('a value that holds itself is verified, and watched too', async () => {
    const node: any = { size: 1 };
    node.self = node;
    const builder = guarded({ node: waiting(() => true) }).edit({});
    expect((await builder.setNode(node).verify()).build().node).toBe(node);
    node.size = 2;
    expect(() => builder.build()).toThrow('verify()');
  });
});

describe('a record that changes after verify', () => {
  class Disk {
    size = 10;
  }
  const sizeGrows: GuardFunction = ({ before, after }) => after.size > before.size;

  test.each([
    ['disk.size', grows],
    ['disk', sizeGrows],
  ])('two requests do not both get past a guard on %s', async (path, guard) => {
    for (const disk of [new Disk(), { size: 10 }]) {
      const user = guarded({ [path]: waiting(guard) });
      const record = { disk };
      const resize = (size: number) => user.edit(record).set('disk.size', size).verify();
      const [large, small] = await Promise.all([resize(50), resize(20)]);
      large.apply();
      expect(() => small.apply()).toThrow('verify()');
      await expect(small.verify()).rejects.toThrow(WriteDeniedError);
      expect(disk.size).toBe(50);
    }
  });

  test('a value that was no change is not written over a newer one', async () => {
    const record = { size: 10 };
    const builder = await guarded({ size: grows }).edit(record).accept({ size: 10 }).verify();
    record.size = 50;
    expect(builder.apply()).toEqual({ size: 50 });
  });

  test('but one that was a change when it was written is guarded', async () => {
    const record = { size: 10 };
    const builder = await guarded({ size: grows }).edit(record).setSize(20).verify();
    record.size = 50;
    expect(refusals(() => builder.setSize(10).apply())).toEqual(['forbidden size']);
  });

  test('other fields may change, and the changes may be stored by hand', async () => {
    const record = { size: 10, note: '' };
    const builder = guarded({ size: waiting(grows) }).edit(record);
    await builder.accept({ size: 20, note: 'Mine' }).verify();
    record.note = 'Theirs';
    Object.assign(record, builder.changes());
    expect(builder.changedPaths()).toEqual(['size', 'note']);
  });

  test('a getter that makes an instance is no change', async () => {
    let size = 10;
    const record = {
      getDisk: () => Object.assign(new Disk(), { size }),
      setDisk: (disk: Disk) => (size = disk.size),
    };
    const builder = guarded({ disk: waiting(sizeGrows) }).edit(record);
    (await builder.setDisk(Object.assign(new Disk(), { size: 20 })).verify()).apply();
    expect(size).toBe(20);
    await builder.set('disk.size', 30).verify();
    expect(builder.changedPaths()).toEqual(['disk.size']);
    size = 50;
    expect(() => builder.apply()).toThrow('verify()');
  });
});
