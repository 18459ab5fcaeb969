// The direction of imports, as docs/architecture.md gives it. Lazy and type imports count like any other.
const TOPICS = ['circuit', 'waveforms', 'windows', 'fixpoints', 'design', 'estimates', 'variation', 'gates', 'logic'];
const TEST = '\\.test\\.tsx?$|test-support\\.ts$|/fixtures/|^src/testing/';

const under = (folder, names) => names.map((name) => `${folder}/${name}/`);
/** A layer's own files stand above its folders, and join them. */
const filesOf = (folder) => `${folder}/[^/]+$`;

/** Lowest first. Each may import only those before it. */
const ORDER = [
  ...under('src/engine', TOPICS),
  filesOf('src/engine'),
  'src/formats/',
  'src/examples/',
  'src/course/',
  ...under('src/service', ['core', ...TOPICS, 'papers']),
  filesOf('src/service'),
  'src/service/lessons/',
  'src/package/',
  'workers/',
  ...under('src/app', ['state', 'kit', 'views', 'papers', 'lessons', 'shell']),
  filesOf('src/app'),
];

const rule = (name, from, to) => ({
  name,
  severity: 'error',
  comment: 'See docs/architecture.md.',
  from: { path: from, pathNot: TEST },
  to,
});
const anyOf = (places) => `^(${places.join('|')})`;
const topicsOf = (layer) => under(layer, TOPICS);
const PLACES = [
  ...ORDER.filter((place) => !['src/examples/', 'src/course/', 'src/app/views/'].includes(place)),
  ...['src/examples', 'src/course', 'src/app/views'].flatMap(topicsOf),
  ...['src/examples', 'src/course'].map(filesOf),
  'src/cli/',
];

export default {
  forbidden: [
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    ...ORDER.slice(0, -1).map((place, k) => rule('one-way', `^${place}`, { path: anyOf(ORDER.slice(k + 1)) })),
    rule('views-stand-apart', '^src/app/views/([^/]+)/', { path: '^src/app/views/', pathNot: '^src/app/views/$1/' }),
    rule('nothing-imports-the-command', anyOf(ORDER), { path: '^src/cli/' }),
    rule('the-page-uses-the-service', '^(src/app|workers)/', { path: '^src/package/' }),
    rule('the-command-has-no-page', '^src/cli/', { path: '^(src/app|workers)/' }),
    rule('only-the-command-uses-node', anyOf(ORDER), { dependencyTypes: ['core'] }),
    rule('only-the-page-uses-react', '^(src/(?!app/)|workers/)', { path: 'node_modules/(react|zustand)' }),
    rule('no-threads-below-the-workers', '^src/(engine|formats|examples|service|package)/', {
      path: 'node_modules/comlink',
    }),
    rule('no-test-code-in-the-product', '^(src|workers)/', { path: TEST }),
    rule('every-folder-has-a-place', '^(src|workers)/', { path: '^src/', pathNot: anyOf(PLACES) }),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: 'node_modules',
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
