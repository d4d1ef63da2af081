// The rules that keep the source in layers. Paths are from the project's root, with forward slashes.
import { posix } from 'node:path';
import ts from 'typescript';

/** A sentence for each place where the files at `paths` break the layers of `trees`. */
export function violationsOf(trees, paths, read) {
  const imports = paths.filter((path) => /^src\/.*\.tsx?$/.test(path)).flatMap((path) => importsOf(path, read(path)));
  return [
    ...buildFolders(paths),
    ...Object.entries(trees).flatMap(([root, tree]) => {
      const own = imports.filter(({ from, to }) => isIn(root, from) && isIn(root, to));
      return [
        ...unlisted(root, tree, paths),
        ...upwardImports(root, tree, own),
        ...tree.layers.flatMap((layer) => cyclesIn(`${root}/${layer}`, own)),
        ...(tree.families ? familyImports(root, tree.families, imports) : []),
      ];
    }),
  ];
}

const isIn = (folder, path) => path.startsWith(`${folder}/`);
/** The file or folder directly in `folder` that holds `path`. */
const childOf = (folder, path) => path.slice(folder.length + 1).split('/')[0];
const unique = (items) => [...new Set(items)];

/** Imports of types, re-exports and `import()` count like any other. */
function importsOf(from, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => ({ from, to: posix.join(posix.dirname(from), fileName) }));
}

function buildFolders(paths) {
  const folders = paths.flatMap((path) => /^(?:.*\/)?build(?=\/)/.exec(path) ?? []);
  return unique(folders).map((folder) => `${folder}: many tools skip a folder called build. Give it another name.`);
}

function unlisted(root, { layers, entryPoints }, paths) {
  const listed = [...layers, ...entryPoints];
  const present = unique(paths.filter((path) => isIn(root, path)).map((path) => childOf(root, path)));
  return [
    ...present
      .filter((name) => !listed.includes(name))
      .map((name) => `${root}/${name} is not listed as a layer or an entry point.`),
    ...listed.filter((name) => !present.includes(name)).map((name) => `${root}/${name} is listed, but is not there.`),
  ];
}

function upwardImports(root, { layers }, imports) {
  const rankOf = (path) => {
    const index = layers.indexOf(childOf(root, path));
    return index < 0 ? layers.length : index;
  };
  return imports
    .filter(({ from, to }) => rankOf(to) > rankOf(from))
    .map(({ from, to }) => `${from} imports ${to}, which is in a later layer.`);
}

/** Cycles among the subfolders of `folder`, at every depth. The files that lie beside them belong to none. */
function cyclesIn(folder, imports) {
  const subfolderOf = (path) => (isIn(folder, posix.dirname(path)) ? `${folder}/${childOf(folder, path)}` : undefined);
  const edges = imports
    .map((each) => ({ ...each, source: subfolderOf(each.from), target: subfolderOf(each.to) }))
    .filter(({ source, target }) => source && target);
  const between = edges.filter(({ source, target }) => source !== target);
  const reachedFrom = (start) => {
    const reached = new Set([start]);
    for (const each of reached) for (const { source, target } of between) if (source === each) reached.add(target);
    return reached;
  };
  return [
    ...between
      .filter(({ source, target }) => reachedFrom(target).has(source))
      .map(({ from, to }) => `${from} imports ${to}, which is part of a cycle of folders.`),
    ...unique(edges.map(({ source }) => source)).flatMap((subfolder) => cyclesIn(subfolder, edges)),
  ];
}

function familyImports(root, { members, factory }, imports) {
  const familyOf = (path) => members.find((member) => isIn(`${root}/${member}`, path));
  return imports
    .filter(({ from, to }) => familyOf(to) && familyOf(to) !== familyOf(from) && from !== `${root}/${factory}`)
    .map(({ from, to }) => `${from} imports ${to}, but only ${factory} may reach into an element family.`);
}
