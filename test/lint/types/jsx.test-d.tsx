import { raw, row, some, type Row } from './models.js';

declare function Editor(props: { row: Row }): null;
declare function Card(props: { row: Readonly<Row> }): null;
declare function Fields(props: Row): null;

<Editor row={raw} />;
<Card row={row} />;
<Fields {...row} />;
<Editor {...some<{ row?: typeof row }>()} row={raw} />;
// reported: role
<Editor row={row} />;
// reported: role
<Editor {...{ row }} />;
