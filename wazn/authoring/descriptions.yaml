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
  GrammarFile.spellings: Layers that generation may use in place of the last.
  unlikely: Spellings that make a reading rarer.
  errors: Error rules.
  repairs: The kinds of clash that are repaired by generation.
  untouched: What `fix` and `vocalise` leave as it was typed.
  offensive: Words that are accepted when typed, but never suggested.
  lemmas: No form of these lemmas is suggested, unless another reading of it is far likelier.
  spellings: These are never suggested, whatever else they may mean.
  headings: The language's own words in a table that `lexicon import` reads.
  generation: What is generated, and how it is shown.
  lexicon: Where entries come from.

  quotations: Brackets whose content is someone else's words.
  open: The bracket that opens the quotation.
  close: The bracket that closes it.
  reason: What the user is told of a correction that is not made.
  UntouchedSpec.sentences: Kinds of sentence in another language or spelling.
  signs: What tells such a sentence. One whose words weigh 1 or more is left.
  SignSpec.words: Patterns for whole words, with * for any characters, ? for one and [ab] for a choice.
  SignSpec.weight: What a word adds if this is the first sign that it matches. It may be negative.
  stem_rules: Error rules that `fix` never applies before a word's last letter.
  columns: What each column may be called.
  HeadingsSpec.pos: What each part of speech may be called.

  letters: Each symbol with its text, or a list of symbols that are their own text.
  marks: The same, for signs that a writer may leave out.
  sort_marks: Put the typed marks of one letter in the order in which they are listed.
  aliases: Other typed text, with the symbols that it stands for.
  respell: Typed symbols, with the symbols to read them as.
  ignore: Characters and ranges that are passed over.
  encodings: Encodings to try on a text file that is not Unicode.
  capitals: Capitals are read as the small letters, and a correction keeps them.
  marks_only_on: Marks, each with the letters on which it counts. On any other it is passed over.
  punctuation: Hyphens and apostrophes of the script, each with the places in a word where it belongs to it.
  lone_letters: A letter that stands alone is a word, and is checked.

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
  splits: A lost space. Each part must be a word.
  first: The parts of speech that the word before a lost space may have.
  second: The same for the word after it.
  phrases: Set phrases of two or three words. The rule restores all the spaces of one as a single use.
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
  any_pattern: The features, tried in order, of a root that is given with a pattern's name.
  derived: The kinds of word that the rules make from an entry, such as participles.
  in_family: Whether `wazn lexicon show` draws it, or the features of the entries for which it does.
  GenerationSpec.phrases: Words that a printed paradigm shows beside some forms.
  PhraseSpec.text: The words. {form} is filled in.
  PhraseSpec.of: The features of the form in the text.
  PhraseSpec.beside: The features of the forms that it stands beside.
  wazn: The traditional names of patterns. The first item that fits a stem decides.
  WaznSpec.when: Features that the stem must have.
  WaznSpec.name: The name, whatever the template.
  WaznSpec.templates: The name of each template, in the script.
  WaznSpec.add: Text that follows each name.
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
  Entry.source: The lemma that it is derived from.
  Entry.relation: What it is to its source, such as "deverbal noun".

  grammar: The grammar that it was made for. It is named if the profile does not fit the one in use.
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
  split: Which lost spaces are offered.
  SplitSpec.rarity: Each word is at most this rare.
  short_rarity: A word of two letters is at most this rare.
  pair_rarity: The rarities of two neighbouring words add up to at most this.
  SplitSpec.words: The most words that one may be split into.
  error_cost: One of the words may have one error of spelling that costs at most this.
  repeat_cost: What is added to the score of a third and each later suggestion that differs only in its clitics.
  fix_cost: The most that a correction may cost for `wazn fix` to make it unasked.
  fix_margin: "`wazn fix` needs the runner-up's score to be this much higher."
  check_margins: In a sentence, how much a change of an accepted word must save to be reported, by its kind.
  fix_margins: In a sentence, how far ahead of any other spelling a change must be for `wazn fix` to make it.

  syntax: Files of this folder with the rules of syntax.
  lists: Each sort of word that is a list, with its lemmas.
  function_words: The words whose lemma is their `particle`.
  assume: Features that a word is tried with where it has none.
  sorts: Named patterns of words. Each may use those before it.
  labels: Features whose value is the first of these sorts that a word is of.
  guesses: What a token with no reading may be.
  guessed_clitics: Letters that a word with no reading may have before it.
  agreements: Each with the ways in which two words may agree.
  SyntaxFile.rules: The rules that link a dependent to its head.
  SyntaxFile.needs: What a word pays if it lacks a link.
  joins: Spelling rules across a space, for `wazn vocalise`.
  abbreviations: Words after which a full stop ends no sentence.
  unvocalised: The words that `wazn vocalise` leaves as typed.
  SpaceErrorSpec.unless: The pattern of words that are never joined to the one before, or that no item of a list holds.
  write: Marks that `wazn vocalise` writes as others.
  confusions: Error rules that are tried on accepted words too.
  inflection_errors: Features that a writer may have got wrong.
  space_errors: Spaces and words too many, and lists that lack a clitic.
  style: Rules of punctuation, for `--style`.
  messages: By language, the messages of error rules and repairs.
  cues: What the fitted weights may depend on.
  weights: The fitted weights, by template and values.
  AssumptionSpec.word: The pattern of words that this is assumed of.
  NeedSpec.word: The pattern of words that have this need.
  JoinSpec.word: The pattern of words that this applies to.
  InflectionErrorSpec.word: The pattern of words that may have this error.
  CuesSpec.word: Templates for one word, each a list of features and sorts.
  pair: Templates for two neighbours, with | between them.
  inflection: Templates for a word with a new inflection, whose weights are part of that change's cost.
  trusted: The accepted words that the counts of usage never call into doubt.
  usage: The counts of words and of pairs in correct prose, packed, in base 64.
  expectations: A fitted network that says how well a word suits its sentence. It informs the cost of a change.
  ExpectationsSpec.features: The vector of each feature, lemma, word and last letter, as signed bytes in base 64.
  ExpectationsSpec.layers: The rows of each layer, as signed bytes in base 64.
  any_stem: The new form is the commonest of its entry, even if the typed stem has one too.
  InflectionErrorSpec.after: The pattern of the word before it, if the error is tried only there.
  InflectionErrorSpec.before: The pattern of the word after it, if the error is tried only there.
  InflectionErrorSpec.message: The reason shown where it has `after` or `before`, with {word} and that neighbour as {head}.
  SpaceErrorSpec.becomes: For a contraction, each pair of words with the one word that it is written as.
  link: Templates for a head and its dependent, with | between them.
  GuessSpec.kind: The kinds of token that it is for.
  shape: Patterns for the token's letters, with * and ? as in a shell.
  GuessSpec.cost: How rare it counts as.
  GuessedCliticSpec.text: Its letters.
  GuessedCliticSpec.cost: What it adds to the guess.
  proclitic: Its lemmas and parts of speech.
  head: The pattern of the word that governs.
  dependent: The pattern of the word that is governed.
  same: Features in which the two may not differ.
  side: Whether the dependent comes after its head or before.
  within: How many words away the head may be.
  between: The pattern that every word between them fits.
  follows: The pattern of the word just before the dependent.
  assigns: What the rule asks of the dependent, such as its case.
  agree: Agreements, and features that the two must share.
  role: A place beside a word that only one link may take.
  fills: A role of the dependent that this link takes.
  tier: A word is the dependent of one link in each tier.
  LinkRuleSpec.cost: What one such link costs.
  NeedSpec.cost: The slack that is paid if the need is not met.
  LinkRuleSpec.message: The reason shown, with {head} and {word}. One text, or one for each language.
  message: The reason shown. One text, or one for each language.
  LinkRuleSpec.example: A sentence that uses the rule, or `wrong -> right`.
  ends: The symbols that the vocalised word ends in.
  becomes: The same, with the mark that the join gives.
  next: The symbols that the next word may start with.
  feature: The feature that may be wrong.
  along: Other features, each with the values that the word may have to take as well.
  NeedSpec.message: The reason shown when a new inflection spares this need, with {word}.
  values: The values that may have been meant. By default, all.
  mends: A clitic written apart, a word split in two, a word typed twice, a contraction left as two words, or a list whose items lack a clitic.
  SpaceErrorSpec.words: The clitics. A list has one.
  SpaceErrorSpec.word: For a list, the pattern of an item's first word.
  SpaceErrorSpec.after: For a list, the pattern of what parts its items.
  SpaceErrorSpec.before: For a list, the pattern of its last item's first word, which has the clitic.
  replace: Each mark of punctuation, with the one to write.
  no_space_before: Marks that follow their word at once.
  no_space_after: Marks that their word follows at once.
  space_after: Marks that a space parts from the next word.
