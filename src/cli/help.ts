export const usages = {
  declare: "Usage: typeof-schema declare [--check | --watch] PATH...",
  generate: "Usage: typeof-schema generate [--check] FILE... [--type NAME]...",
};

export const help = `${usages.declare}

Writes name.d.json.ts beside each name.json, so that importing the JSON gives
literal types, and likewise for .yaml and .yml. Set "allowArbitraryExtensions":
true in tsconfig.json. The files that a $ref leads to are declared too.

A PATH is a file or a folder. Folders are searched at any depth, without
node_modules, linked folders and names that start with a dot. Where they hold
JSON, a YAML file counts only once it has a declaration: name it the first time.

  --watch          keep the declarations up to date until Ctrl-C

${usages.generate}

Writes name.schema.ts beside each name.ts, with a schema for each exported type
that is data. The module stops compiling when a type and its schema differ.

  --type NAME      only this type; may be repeated
  --open           let objects have properties that their types do not list
  --out FILE       write the module here
  --tsconfig FILE  use this one rather than the nearest tsconfig.json

Options of both:
  --check          write nothing; name each stale or missing file
  -h, --help       show this text
  -v, --version    show the version

Exit status: 0 if all is well, 1 if a file failed, 2 for a usage mistake.
`;
