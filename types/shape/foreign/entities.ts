// The methods of each supported ORM's entities that a view may offer. Any other is unclassified, so
// one that a later version adds cannot be called. test/libraries/readers.test.ts pins the outcome.

export type MongooseDocument = { markModified: Function };
type SequelizeRow = { setDataValue: Function };
type TypeormEntity = { softRemove: Function; recover: Function; hasId: Function };
type ObjectionModel = { $setJson: Function };
type LucidModel = { $setAttribute: Function };
type MikroEntity = { toReference: Function; toPOJO: Function };

type Entity =
  MongooseDocument | SequelizeRow | TypeormEntity | ObjectionModel | LucidModel | MikroEntity;

type MongooseReader =
  | '$isDefault'
  | '$isEmpty'
  | '$isValid'
  | 'directModifiedPaths'
  | 'modifiedPaths'
  | 'populated'
  | 'save'
  | 'validate'
  | 'validateSync';
type SequelizeReader =
  'changed' | 'equalsOneOf' | 'previous' | 'reload' | 'save' | 'validate' | 'where';
type TypeormReader = 'reload' | 'save';
type ObjectionReader = '$clone' | '$toDatabaseJson' | '$toJson';
type LucidReader =
  | '$getAttribute'
  | '$hasRelated'
  | 'refresh'
  | 'save'
  | 'serialize'
  | `serialize${'Attributes' | 'Computed' | 'Relations'}`;
type MikroReader = 'serialize';

/** The methods that write no field, besides those that are named as readers. */
export type EntityReaders<Value> = Value extends Entity
  ? | (Value extends MongooseDocument ? MongooseReader : never)
    | (Value extends SequelizeRow ? SequelizeReader : never)
    | (Value extends TypeormEntity ? TypeormReader : never)
    | (Value extends ObjectionModel ? ObjectionReader : never)
    | (Value extends LucidModel ? LucidReader : never)
    | (Value extends MikroEntity ? MikroReader : never)
  : never;

type SequelizeWriter =
  'set' | 'setAttributes' | 'setDataValue' | 'update' | 'increment' | 'decrement';

/**
 * The methods that write only the fields that their first argument names. A partly writable view
 * offers them for its writable fields.
 */
export type NamedFieldWriters<Value> = Value extends Entity
  ? | (Value extends MongooseDocument ? 'set' | '$set' | '$inc' | 'updateOne' : never)
    | (Value extends SequelizeRow ? SequelizeWriter : never)
    | (Value extends LucidModel ? 'merge' | '$setAttribute' : never)
    | (Value extends MikroEntity ? 'assign' : never)
  : never;

/** The methods that read only when they get no argument, as Objection's `$id` does. */
export type ReadersWithoutArguments<Value> = Value extends ObjectionModel ? '$id' : never;

/** The readers that return the field that their first argument names. */
export type NamedFieldReaders<Value> = Value extends MongooseDocument | SequelizeRow
  ? 'get' | 'getDataValue'
  : never;
