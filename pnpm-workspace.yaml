packages:
  - packages/*
  - apps/*

# Lets `pnpm demo` and `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install
onlyBuiltDependencies: [node]
ignoredBuiltDependencies: [better-sqlite3, core-js, esbuild, onnxruntime-node, protobufjs]
overrides:
  # Version 13 ships its binaries. The reference PDS asks for 12 and runs on 13.
  better-sqlite3: 13.2.0
  # Only GraphiQL's browser build is served, and it has these inside it.
  "graphiql>@graphiql/plugin-doc-explorer": "-"
  "graphiql>@graphiql/plugin-history": "-"
  "graphiql>@graphiql/react": "-"
  "graphiql>react-compiler-runtime": "-"
peerDependencyRules:
  allowedVersions:
    "@opentelemetry/api": "1"
# What tests/, bench/, examples/ and scripts/ import. These are not in package.json because npm,
# installing atBB from git, reads that file and refuses the workspace: protocol.
packageExtensions:
  atbb:
    dependencies:
      "@atbb/appview": workspace:*
      "@atbb/atproto": workspace:*
      "@atbb/cli": workspace:*
      "@atbb/db": workspace:*
      "@atbb/devnet": workspace:*
      "@atbb/embeddings": workspace:*
      "@atbb/forum": workspace:*
      "@atbb/graphql": workspace:*
      "@atbb/importer": workspace:*
      "@atbb/indexer": workspace:*
      "@atbb/lexicon": workspace:*
      "@atbb/markup": workspace:*
      "@atbb/web": workspace:*
