# What an editor shows for each key of the schemas.
version: 1
keys:
  version: The version of the file format.
  about: One line on what this is or does.
  name: What results, messages and other rules call it.
  gloss: The meaning.
  pos: The part of speech.
  rarity: The base-10 logarithm of how much less likely this makes a reading.
  features: Each feature with a value, a list of allowed values, nested features or a $variable.

  include: More files of this folder, with the same keys.
  profile: The cost profile used unless another is named.
  GrammarFile.tapes: The names of the lexical tapes. Affixes and whole stems stand on the first.
  script: How typed text becomes symbols.
  symbols: Symbols that are never written, such as the slots of a pattern.
  sets: Named sets of symbols and of earlier sets.
  variables: Variables for every rule, each with its symbols or sets.
  GrammarFile.features: The features that results show, each with its values.
  private_features: Features that the grammar alone uses, each with its values or `any`.
  morphemes: The morphemes of each class.
  stem: The classes of which one morpheme each, with a root, makes a stem.
  words: The kinds of word.
  clitics: Classes of morphemes that are never generated.
  endings: Classes of morphemes whose marks `--marks stem` lets a writer leave out.
  layers: Sets of rules. Each reads the surface of the one before.
  unlikely: Spellings that make a reading rarer.
  errors: Error rules.
  repairs: The kinds of clash that are repaired by generation.
  generation: What is generated, and how it is shown.
  lexicon: Where entries come from.

  letters: Each symbol with its text, or a list of symbols that are their own text.
  marks: The same, for signs that a writer may leave out.
  sort_marks: Put the typed marks of one letter in the order in which they are listed.
  aliases: Other typed text, with the symbols that it stands for.
  respell: Typed symbols, with the symbols to read them as.
  ignore: Characters and ranges that are passed over.
  encodings: Encodings to try on a text file that is not Unicode.

  form: Its symbols on the first tape.
  MorphemeSpec.tapes: Its symbols on each tape.
  word: What a clitic is as a word of its own, with its lemma, pos and features.
  CliticSpec.lemma: Its dictionary form.
  CliticSpec.features: Each feature with one value.
  slots: Classes of morphemes in order, with one `stem`. A final ? makes a slot optional.

  rules: The layer's rules.
  ordered: The first obligatory rule that matches wins.
  lex: What one partition reads. A tuple has an expression for each tape.
  RuleSpec.surf: What the partition writes.
  llc: The left lexical context, or a list of alternatives.
  rlc: The right lexical context, or a list of alternatives.
  lsc: The left surface context, or a list of alternatives.
  rsc: The right surface context, or a list of alternatives.
  obligatory: In its contexts, nothing else may be written.
  where: Variables of this rule. Names that share a key vary together.
  if: Features that one of the partition's morphemes must have.
  unless: Features that none of the partition's morphemes may have.
  omission: The rule leaves out a mark. This is what the full spelling has.
  variant: The rule gives an accepted spelling. This is what the usual one has.
  RuleSpec.example: A word, or a list of words, whose analysis uses the rule. A word after * must have no analysis.
  partitions: A run of the last layer's partitions.

  errsurf: What was typed.
  ErrorSpec.surf: What is right.
  plc: The last layer's partitions on the left.
  prc: The last layer's partitions on the right.
  after: The typed symbols on the left.
  before: The typed symbols on the right.
  reap: The name of a run. All uses of rules with that name are one error.
  restore: The last item of `plc` is an omission, and the suggestion writes it out.
  splits: A lost space. Both halves must be words.
  cost: The cost of one use, unless the profile gives another.
  ErrorSpec.message: The reason shown. {typed} and {correct} are filled in.
  example: "`typed -> correct`, or a list of such."

  waive: Features of the lexicon's stem, without which the word would unify.
  regenerate: The slots that get new morphemes.
  when: Features that the word must have.
  keep: Features whose values the repair keeps.
  RepairSpec.message: The reason shown. {lemma} and {forms} are filled in.

  GenerationSpec.defaults: Features that are assumed unless the request names them.
  citation: The features of dictionary forms.
  any_root: The features of a root that is given with --root.
  rows: The features that make the rows of a printed paradigm.

  tape: The tape on which a root stands.
  files: Lexicon files of this folder.
  sources: Readers of public dictionaries, built into wazn.
  LexiconSpec.defaults: By part of speech, the features that a stem has unless it says otherwise.
  personal: What a word of a personal list becomes.

  entries: One for each lemma.
  lemma: The dictionary form, in the script.
  root: The radicals, in the script.
  stems: The root with more features, or whole stems. By default the root or, without one, the lemma.
  whole: A whole stem, in the script.

  extends: A profile's name, or a file beside this one.
  every: The cost of each rule that is not under `costs`.
  costs: The cost of each error rule or repair.
  pairs: By rule, the cost of "typed correct", in the script or by the names of symbols.
  "off": Error rules and repairs that are not used.
  again: The cost of each further use in a run.
  max_errors: The most errors that a word may have.
  budget: The most that one word's errors may cost.
  word_weight: What the rarity of a word adds to its score.
  reading_weight: What the rarity of its likeliest reading adds.
  doubt: When a word that has only rare readings is doubted.
  DoubtSpec.rarity: Its likeliest reading is at least this rare.
  DoubtSpec.cost: A correction costs at most this.
  margin: That correction has a reading commoner by this much.
  slope: Both thresholds rise by this much for each unit of that correction's cost.
  fix_cost: The most that a correction may cost for `wazn fix` to make it unasked.
  fix_margin: "`wazn fix` needs the runner-up's score to be this much higher."
