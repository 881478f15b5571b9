import type ts from 'typescript';

export const messages = {
  writableThere:
    '"{{field}}" is locked on this view, but writable on the type that it is given here. Use the view\'s own type instead, or Readonly<{{type}}> for code that only reads.',
  needsView:
    '"{{field}}" is locked on this view, but writable on the type that it is given here. Use the view\'s own type instead, or the view of a read-only context for code that only reads.',
  storedThere:
    '"{{field}}" is locked on this view, but would be writable through the field that it is assigned to. Assign a copy, such as structuredClone gives.',
  callableThere:
    'This view has no "{{field}}", but {{type}} has, and it changes what is locked. Use the view\'s own type instead, or the view of a read-only context for code that only reads.',
  unclassifiedThere:
    '"{{field}}" may mutate, and cannot be called on this view, but can on {{type}}. Use the view\'s own type instead. If the method only reads, list it in mutators with no paths.',
  writtenBy:
    '{{writer}} may write "{{field}}", which is locked on this view. Use the builder\'s accept or merge instead.',
  writtenAtPath:
    '{{writer}} may write "{{field}}", which is locked on this view. Give it a literal path to a writable field, or use the builder.',
  writtenByKey:
    'This key may be "{{field}}", which is locked on this view. Narrow the key to the writable ones, or use the builder\'s accept.',
  lostLock:
    '"{{field}}" is locked on this view. The write compiles only because a cast, any, a type guard, a computed key or a draft hides that. Use the builder instead.',
  lostMethod:
    'This view has no "{{field}}", since it changes what is locked. The call compiles only because a cast, any, a type guard or a draft hides that. Test the state field if a state allows it, or use the builder.',
  unclassifiedCall:
    '"{{field}}" may mutate, and cannot be called on this view. The call compiles only because a cast, any, a type guard or a draft hides that. List the method in mutators with the paths that it writes, or name it in allow.',
  droppedGuards:
    '"guards" returns a new model, and the one that it is called on stays unguarded. Chain it to contexts(), or use its result.',
  mergedRecord:
    'This may overwrite "{{field}}" before the builder starts, so the change is not checked, and is missing from changes() and diff(). Give edit the record as it was loaded, and pass the new values to the builder\'s accept.',
  mergedThinRecord:
    'This may overwrite "{{field}}" before the builder starts, so the change is not checked. Give edit the record as it is, and write the new values with the builder\'s setters.',
  writtenBesideBuilder:
    'This can write "{{field}}" directly into a record that is also given to edit, so the write is not checked, and is missing from changes(). Write it through a builder, for another context if this one may not write it. If it only finishes loading the record, move it to the function that loads it.',
  replacedInCopy:
    '"{{field}}" is locked on this view, but this copy may replace it and is then used as the view. Set only writable fields in the copy, or use a builder for a context that may write it.',
  replacedByUpdate:
    '"{{field}}" is locked on this view, but the function is given a new value for it. Pass only writable fields. If the function only reads the view, declare that parameter as Readonly<T>.',
  buildsInstance:
    '"build" throws here, because it cannot copy a class instance. Use apply(), which writes into the instance.',
  thinOverInstance:
    'The thin builder throws here, because it cannot copy an instance of "{{type}}". Use the builder of model() and its apply(), or keep the record as plain data.',
  needsTypes:
    "writable-by/no-escape needs type information. Use typescript-eslint's parser, and set languageOptions.parserOptions.projectService to true. To leave this file out, as under disableTypeChecked, set the rule to 'off' for it.",
  otherCompiler:
    'writable-by/no-escape found TypeScript {{version}}, but the parser uses another version. Install one version of typescript for both.',
};

export interface Finding {
  node: ts.Node;
  messageId: keyof typeof messages;
  data: Record<string, string>;
}
