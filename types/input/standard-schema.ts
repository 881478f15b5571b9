// The part of Standard Schema v1 that `restrict` uses, declared here so that the package needs no
// dependency. These are aliases and not interfaces, so that a user's emitted declarations can
// inline them.

type SchemaIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

type ValidateOptions = { readonly libraryOptions?: Record<string, unknown> | undefined };

export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

export type StandardSchema<Input, Output> = {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
      options?: ValidateOptions,
    ) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
};

export type JsonSchemaOptions = ValidateOptions & { readonly target: string };

type ToJsonSchema = (options: JsonSchemaOptions) => Record<string, unknown>;

export type JsonSchemaConverter = { readonly input: ToJsonSchema; readonly output: ToJsonSchema };

/** Adds Standard JSON Schema, if `Given` shows that the wrapped schema supports it. */
export type WithJsonSchema<Given> = [Given] extends [{ input: Function; output: Function }]
  ? { readonly '~standard': { readonly jsonSchema: JsonSchemaConverter } }
  : unknown;
