// Chevrotain's token types. The scanner makes the tokens, so none has a pattern.
import { Lexer, type TokenType } from "chevrotain";

export const vocabulary: TokenType[] = [];
/** The type of each reserved or contextual word, by its lower-case spelling. */
export const wordTypes = new Map<string, TokenType>();
/** The words that have a meaning of their own in HP Pascal only. */
export const hpWordTypes = new Map<string, TokenType>();
export const symbolTypes = new Map<string, TokenType>();

/** Not by `createToken`, which goes through all of a category for each new member: 20 ms a start. */
function define(name: string, label: string, ...categories: TokenType[]): TokenType {
  const type: TokenType = { name, LABEL: label, CATEGORIES: categories, PATTERN: Lexer.NA };
  vocabulary.push(type);
  return type;
}

function symbol(name: string, text: string, ...categories: TokenType[]): TokenType {
  const type = define(name, `'${text}'`, ...categories);
  symbolTypes.set(text, type);
  return type;
}

function word(text: string, ...categories: TokenType[]): TokenType {
  const type = define(`${text}Word`, `'${text}'`, ...categories);
  wordTypes.set(text, type);
  return type;
}

/** Words that the grammar tells apart only by their categories. */
function words(list: string, ...categories: TokenType[]): void {
  for (const text of list.split(" ")) word(text, ...categories);
}

function hpWord(text: string, ...categories: TokenType[]): TokenType {
  const type = define(`${text}HpWord`, `'${text}'`, ...categories);
  hpWordTypes.set(text, type);
  return type;
}

// Categories.
export const Atom = define("Atom", "a name or a literal");
export const TypeName = define("TypeName", "a type", Atom);
export const Identifier = define("Identifier", "a name", TypeName);
export const OperatorName = define("OperatorName", "an operator");
export const BinaryOperator = define("BinaryOperator", "an operator", OperatorName);
export const Relational = define("Relational", "an operator", BinaryOperator);
export const Additive = define("Additive", "an operator", BinaryOperator);
export const Multiplicative = define("Multiplicative", "an operator", BinaryOperator);
export const UnaryOperator = define("UnaryOperator", "an operator");
export const Assignment = define("Assignment", "':='", OperatorName);
export const Separator = define("Separator", "',' or ';'");
export const PairSeparator = define("PairSeparator", "':' or ':='");
export const Initializer = define("Initializer", "'='");
export const NamePrefix = define("NamePrefix", "'inherited'");
export const JumpKeyword = define("JumpKeyword", "'raise'");
export const HandlingKeyword = define("HandlingKeyword", "'except' or 'finally'");
export const InlineKeyword = define("InlineKeyword", "'var'");
export const Fallback = define("Fallback", "'else'");
export const StartKeyword = define("StartKeyword", "'begin'");
export const RoutineKeyword = define("RoutineKeyword", "a routine");
export const ProceduralKeyword = define("ProceduralKeyword", "'procedure'", RoutineKeyword);
export const StructureKeyword = define("StructureKeyword", "a type");
export const SectionKeyword = define("SectionKeyword", "a section");
export const ListKeyword = define("ListKeyword", "'uses'");
export const ModuleKeyword = define("ModuleKeyword", "a heading");
export const Direction = define("Direction", "'to' or 'downto'");
export const TypePrefix = define("TypePrefix", "a type");
export const Packing = define("Packing", "'packed'", TypePrefix);
export const Constraint = define("Constraint", "a constraint");
export const Visibility = define("Visibility", "a visibility");
export const ParameterMode = define("ParameterMode", "a parameter");
export const RoutineDirective = define("RoutineDirective", "a directive");
export const Hint = define("Hint", "a directive", RoutineDirective);
export const Convention = define("Convention", "a directive", RoutineDirective);
export const VariableDirective = define("VariableDirective", "a directive");
export const PropertySpecifier = define("PropertySpecifier", "a property specifier");
export const StructureModifier = define("StructureModifier", "a modifier");
/** A directive that an expression must follow, as in `index 3`. */
export const NeedsArgument = define("NeedsArgument", "a directive");
/** A directive that an expression may follow, as in `external 'lib'`. */
export const AllowsArgument = define("AllowsArgument", "a directive");
/** A directive that a string may follow, as in `deprecated 'Use Send'`. */
export const TakesText = define("TakesText", "a directive");
/** As in `alias: 'x'`. */
export const TakesColon = define("TakesColon", "a directive");
/** As in `implements IScanner, IPrinter`. */
export const TakesList = define("TakesList", "a directive", NeedsArgument);

/** As in `external framework 'CoreMotion'`. */
export const LibraryKind = define("LibraryKind", "'framework'");
/** As in `syscall legacy SysBase 78`: operands with or without commas between them. */
export const TakesPhrase = define("TakesPhrase", "a directive", AllowsArgument);
/** As in `suspending first`. */
export const TakesPosition = define("TakesPosition", "a directive", RoutineDirective);
/** A directive that stands for the routine's body, as `forward` does. */
export const Bodiless = define("Bodiless", "a directive", RoutineDirective);

export const Name = define("Name", "a name", Identifier);
export const NumberLiteral = define("NumberLiteral", "a number", Atom);
export const StringLiteral = define("StringLiteral", "a string", Atom);
/** `{$I %DATE%}`, for which Free Pascal puts a string or a number. */
export const CompilerValue = define("CompilerValue", "a value", Atom);
export const Trivia = define("Trivia", "a comment");
/** The name of one of the file's macros. The parser is given its expansion instead. */
export const Macro = define("Macro", "a macro");
/** Assembler text up to the next comment or line end. */
export const Instruction = define("Instruction", "assembler");
/** Not Pascal. That is an error only where a view needs it, as inactive text may hold anything. */
export const Invalid = define("Invalid", "invalid text");
/** The last token of every text. Its image is whatever follows the final `end.`. */
export const EndOfText = define("EndOfText", "the end of the file");

export const Semicolon = symbol("Semicolon", ";", Separator);
export const Comma = symbol("Comma", ",", Separator);
export const Colon = symbol("Colon", ":", PairSeparator);
export const Dot = symbol("Dot", ".");
export const DotDot = symbol("DotDot", "..");
export const Ellipsis = symbol("Ellipsis", "...");
export const LeftParen = symbol("LeftParen", "(");
export const RightParen = symbol("RightParen", ")");
export const LeftBracket = symbol("LeftBracket", "[");
export const RightBracket = symbol("RightBracket", "]");
export const Assign = symbol("Assign", ":=", Assignment, PairSeparator, Initializer);
const CompoundAssign = define("CompoundAssign", "'+='", Assignment);
export const Equals = symbol("Equals", "=", Relational, Initializer);
export const Less = symbol("Less", "<", Relational);
/** Always scanned alone, as it may close a generic: the grammar joins `>=`, `>>` and `><`. */
export const Greater = symbol("Greater", ">", Relational);
export const Plus = symbol("Plus", "+", Additive, UnaryOperator);
symbol("Minus", "-", Additive, UnaryOperator);
export const Caret = symbol("Caret", "^", UnaryOperator);
export const AtSign = symbol("AtSign", "@", UnaryOperator);
symbol("Power", "**", BinaryOperator);
symbol("NotEquals", "<>", Relational);
symbol("LessOrEqual", "<=", Relational);
symbol("Bar", "|", Additive);
symbol("Ampersand", "&", Multiplicative);
symbol("Star", "*", Multiplicative);
symbol("Slash", "/", Multiplicative);
symbol("ShiftLeft", "<<", Multiplicative);
for (const text of ["+=", "-=", "*=", "/="]) symbolTypes.set(text, CompoundAssign);

// Reserved words.
export const Array = word("array");
export const Asm = word("asm");
export const Begin = word("begin", StartKeyword);
export const Case = word("case");
export const Class = word("class", TypePrefix, StructureKeyword, Constraint);
export const Const = word("const", SectionKeyword, ParameterMode, InlineKeyword);
export const Do = word("do");
export const Else = word("else", Fallback);
export const End = word("end");
export const Except = word("except", HandlingKeyword);
words("exports", ListKeyword);
export const File = word("file", Atom, TypePrefix);
export const Finalization = word("finalization");
words("finally", HandlingKeyword);
export const For = word("for");
words("function", ProceduralKeyword);
words("goto", JumpKeyword);
export const If = word("if");
export const Implementation = word("implementation");
export const In = word("in", Relational);
export const Inherited = word("inherited", NamePrefix);
words("initialization", StartKeyword);
export const Interface = word("interface", StructureKeyword, Constraint);
export const Is = word("is", Relational);
export const Label = word("label", ListKeyword);
export const Not = word("not", Relational, UnaryOperator);
export const Object = word("object", StructureKeyword, Constraint, LibraryKind);
export const Of = word("of");
words("procedure", ProceduralKeyword);
export const Property = word("property");
words("raise", JumpKeyword);
words("record", StructureKeyword, Constraint);
export const Repeat = word("repeat");
words("set", TypePrefix);
words("string", TypeName);
export const Then = word("then");
export const To = word("to", Direction);
export const Try = word("try");
export const Type = word("type", SectionKeyword, TypePrefix);
export const Unit = word("unit", ModuleKeyword);
export const Until = word("until");
export const Uses = word("uses", ListKeyword);
export const Var = word("var", SectionKeyword, ParameterMode, InlineKeyword);
export const Threadvar = word("threadvar", SectionKeyword);
export const While = word("while");
export const With = word("with");
words("and as div mod shl shr", Multiplicative);
words("or xor", Additive);
words("constructor", RoutineKeyword, Constraint);
words("destructor", RoutineKeyword);
words("dispinterface", StructureKeyword);
words("downto", Direction);
words("nil", Atom);
words("packed", Packing);
words("program", ModuleKeyword);
words("resourcestring", SectionKeyword);

/** Reserved in Delphi, but names in Inno Setup's Pascal Script. */
export const namesInScripts: readonly string[] =
  "asm dispinterface exports file object resourcestring threadvar".split(" ");

// Contextual words: each is a name unless the grammar takes it for a keyword.
export const Absolute = word("absolute", Identifier, NeedsArgument);
words("align", Identifier, NeedsArgument);
export const At = word("at", Identifier);
words("contains", Identifier, ListKeyword);
export const Default = word("default", Identifier, PropertySpecifier, AllowsArgument);
words("deprecated", Identifier, Hint, TakesText);
export const Enumerator = word("enumerator", Identifier, RoutineDirective, NeedsArgument);
export const Final = word("final", Identifier, RoutineDirective);
words("framework", Identifier, LibraryKind);
export const Generic = word("generic", Identifier);
export const Helper = word("helper", Identifier, StructureModifier);
export const Inline = word("inline", Identifier, RoutineDirective);
words("library", Identifier, Hint, ModuleKeyword);
export const Location = word("location", Identifier, NeedsArgument);
export const Nested = word("nested", Identifier);
export const On = word("on", Identifier);
export const Operator = word("operator", Identifier, RoutineKeyword);
export const Otherwise = word("otherwise", Identifier, Fallback);
export const Package = word("package", Identifier, ModuleKeyword);
export const Reference = word("reference", Identifier);
words("requires", Identifier, ListKeyword);
export const Return = word("return", Identifier);
export const Specialize = word("specialize", Identifier, NamePrefix);
export const Strict = word("strict", Identifier);
words("syscall", Identifier, Bodiless, TakesPhrase);
export const Univ = word("univ", Identifier, TypePrefix);
words("unmanaged", Identifier, Constraint);

const linkage = [Identifier, RoutineDirective, VariableDirective];
export const External = word("external", ...linkage, Bodiless, StructureModifier, AllowsArgument);
words("name", ...linkage, StructureModifier, NeedsArgument);
export const Public = word("public", ...linkage, Visibility);
export const Static = word("static", ...linkage);
words("export", ...linkage, Convention);
words("weakexternal", ...linkage, Bodiless, AllowsArgument);
words("section", ...linkage, NeedsArgument);
words("systrap", Identifier, RoutineDirective, NeedsArgument);
words("near", Identifier, Convention, TakesText);
words("promising suspending", Identifier, TakesPosition);
export const Varargs = word("varargs", Identifier, Convention);
words("cvar", Identifier, VariableDirective);
words("bitpacked", Identifier, Packing);
words("out constref", Identifier, ParameterMode);
words("objcclass objcprotocol objccategory cppclass", Identifier, StructureKeyword);
words("private protected published automated required optional", Identifier, Visibility);
words("platform experimental unimplemented", Identifier, Hint);
words("sealed", Identifier, StructureModifier);
words("abstract", Identifier, RoutineDirective, StructureModifier);
words("read write stored", Identifier, PropertySpecifier, NeedsArgument);
words("implements", Identifier, PropertySpecifier, TakesList);
words("dependency", Identifier, RoutineDirective, TakesList);
words("alias compilerproc internconst", Identifier, RoutineDirective, TakesColon);
words("internproc", Identifier, Bodiless, TakesColon);
words("forward", Identifier, Bodiless);
words("nodefault readonly writeonly", Identifier, PropertySpecifier);
words("index dispid", Identifier, RoutineDirective, PropertySpecifier, NeedsArgument);
words("message asmname", Identifier, RoutineDirective, NeedsArgument);
words(
  "cdecl pascal register safecall stdcall winapi far far16 cppdecl mwpascal softfloat " +
    "hardfloat oldfpccall vectorcall ms_abi_default ms_abi_cdecl sysv_abi_default sysv_abi_cdecl " +
    "interrupt cblock async wasmfuncref",
  Identifier,
  Convention,
);
words(
  "assembler delayed discardresult dynamic iocheck local noinline noreturn nostackframe " +
    "overload override reintroduce resident rtlproc saveregisters unsafe virtual",
  Identifier,
  RoutineDirective,
);

// HP Pascal's words.
hpWord("anyvar", ParameterMode);
hpWord("readonly", ParameterMode);
hpWord("crunched", Packing);
export const Import = hpWord("import", ListKeyword);
hpWord("intrinsic", Identifier, Bodiless);
hpWord("option", Identifier, RoutineDirective, TakesPhrase);
export const Recover = hpWord("recover", HandlingKeyword);
export const HpModule = hpWord("module");
export const Export = hpWord("export");
export const Implement = hpWord("implement");

// This lexer never runs. Making it numbers the types and fills their categories, which the scanner
// needs before there is a parser.
new Lexer(vocabulary, { skipValidations: true, positionTracking: "onlyOffset" });
