// Chevrotain's token types. The scanner makes the tokens, so none has a pattern.
import { createToken, type TokenType } from "chevrotain";

export const vocabulary: TokenType[] = [];
/** The type of each reserved or contextual word, by its lower-case spelling. */
export const wordTypes = new Map<string, TokenType>();
export const symbolTypes = new Map<string, TokenType>();

function define(name: string, label: string, ...categories: TokenType[]): TokenType {
  const type = createToken({ name, label, categories });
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

// Categories.
export const Atom = define("Atom", "a name or a literal");
export const Identifier = define("Identifier", "a name", Atom);
export const BinaryOperator = define("BinaryOperator", "an operator");
export const Relational = define("Relational", "an operator", BinaryOperator);
export const Additive = define("Additive", "an operator", BinaryOperator);
export const Multiplicative = define("Multiplicative", "an operator", BinaryOperator);
export const UnaryOperator = define("UnaryOperator", "an operator");
export const Assignment = define("Assignment", "':='");
export const RoutineKeyword = define("RoutineKeyword", "a routine");
export const StructureKeyword = define("StructureKeyword", "a type");
export const SectionKeyword = define("SectionKeyword", "a section");
export const ListKeyword = define("ListKeyword", "'uses'");
export const ModuleKeyword = define("ModuleKeyword", "a heading");
export const Direction = define("Direction", "'to' or 'downto'");
export const Packing = define("Packing", "'packed'");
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

export const Name = define("Name", "a name", Identifier);
export const NumberLiteral = define("NumberLiteral", "a number", Atom);
export const StringLiteral = define("StringLiteral", "a string", Atom);
export const Trivia = define("Trivia", "a comment");
/** Assembler text up to the next comment or line end. */
export const Instruction = define("Instruction", "assembler");
/** Not Pascal. That is an error only where a view needs it, as inactive text may hold anything. */
export const Invalid = define("Invalid", "invalid text");
/** The last token of every text. Its image is whatever follows the final `end.`. */
export const EndOfText = define("EndOfText", "the end of the file");

export const Semicolon = symbol("Semicolon", ";");
export const Comma = symbol("Comma", ",");
export const Colon = symbol("Colon", ":");
export const Dot = symbol("Dot", ".");
export const DotDot = symbol("DotDot", "..");
export const Ellipsis = symbol("Ellipsis", "...");
export const LeftParen = symbol("LeftParen", "(");
export const RightParen = symbol("RightParen", ")");
export const LeftBracket = symbol("LeftBracket", "[");
export const RightBracket = symbol("RightBracket", "]");
export const Assign = symbol("Assign", ":=", Assignment);
export const CompoundAssign = define("CompoundAssign", "'+='", Assignment);
export const Equals = symbol("Equals", "=", Relational);
export const Less = symbol("Less", "<", Relational);
/** Always scanned alone, as it may close a generic: the grammar joins `>=`, `>>` and `><`. */
export const Greater = symbol("Greater", ">", Relational);
export const Plus = symbol("Plus", "+", Additive, UnaryOperator);
export const Minus = symbol("Minus", "-", Additive, UnaryOperator);
export const Caret = symbol("Caret", "^", UnaryOperator);
export const AtSign = symbol("AtSign", "@", UnaryOperator);
export const Power = symbol("Power", "**", BinaryOperator);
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
export const Begin = word("begin");
export const Case = word("case");
export const Class = word("class", StructureKeyword);
export const Const = word("const", SectionKeyword, ParameterMode);
export const Constructor = word("constructor", RoutineKeyword);
export const Do = word("do");
export const Else = word("else");
export const End = word("end");
export const Except = word("except");
export const Exports = word("exports", ListKeyword);
export const File = word("file", Atom);
export const Finalization = word("finalization");
export const Finally = word("finally");
export const For = word("for");
export const Function = word("function", RoutineKeyword);
export const Goto = word("goto");
export const If = word("if");
export const Implementation = word("implementation");
export const In = word("in", Relational);
export const Inherited = word("inherited");
export const Initialization = word("initialization");
export const Interface = word("interface", StructureKeyword);
export const Is = word("is", Relational);
export const Label = word("label", ListKeyword);
export const Not = word("not", Relational, UnaryOperator);
export const Object = word("object", StructureKeyword);
export const Of = word("of");
export const Procedure = word("procedure", RoutineKeyword);
export const Property = word("property");
export const Raise = word("raise");
export const Record = word("record", StructureKeyword);
export const Repeat = word("repeat");
export const Set = word("set");
export const String = word("string", Atom);
export const Then = word("then");
export const To = word("to", Direction);
export const Try = word("try");
export const Type = word("type", SectionKeyword);
export const Unit = word("unit", ModuleKeyword);
export const Until = word("until");
export const Uses = word("uses", ListKeyword);
export const Var = word("var", SectionKeyword, ParameterMode);
export const Threadvar = word("threadvar", SectionKeyword);
export const While = word("while");
export const With = word("with");
words("and as div mod shl shr", Multiplicative);
words("or xor", Additive);
words("destructor", RoutineKeyword);
words("dispinterface", StructureKeyword);
words("downto", Direction);
words("nil", Atom);
words("packed", Packing);
words("program", ModuleKeyword);
words("resourcestring", SectionKeyword);

/** Reserved in Delphi, but names in Turbo Pascal, standard Pascal or Free Pascal's default mode. */
export const modernWords: readonly string[] = (
  "as class dispinterface except exports finalization finally initialization is property raise " +
  "resourcestring threadvar try"
).split(" ");

// Contextual words: each is a name unless the grammar takes it for a keyword.
export const Absolute = word("absolute", Identifier, NeedsArgument);
export const Align = word("align", Identifier, NeedsArgument);
export const At = word("at", Identifier);
export const Contains = word("contains", Identifier, ListKeyword);
export const Default = word("default", Identifier, PropertySpecifier, AllowsArgument);
export const Deprecated = word("deprecated", Identifier, Hint);
export const Enumerator = word("enumerator", Identifier, RoutineDirective, NeedsArgument);
export const Forward = word("forward", Identifier, RoutineDirective);
export const Generic = word("generic", Identifier);
export const Helper = word("helper", Identifier, StructureModifier);
export const Library = word("library", Identifier, Hint, ModuleKeyword);
export const Location = word("location", Identifier, NeedsArgument);
export const Nested = word("nested", Identifier);
export const On = word("on", Identifier);
export const Operator = word("operator", Identifier, RoutineKeyword);
export const Otherwise = word("otherwise", Identifier);
export const Package = word("package", Identifier, ModuleKeyword);
export const Reference = word("reference", Identifier);
export const Requires = word("requires", Identifier, ListKeyword);
export const Return = word("return", Identifier);
export const Specialize = word("specialize", Identifier);
export const Strict = word("strict", Identifier);
export const Syscall = word("syscall", Identifier, RoutineDirective, AllowsArgument);
export const Univ = word("univ", Identifier);
export const Unmanaged = word("unmanaged", Identifier);

const linkage = [Identifier, RoutineDirective, VariableDirective];
export const External = word("external", ...linkage, StructureModifier, AllowsArgument);
export const NameWord = word("name", ...linkage, StructureModifier, NeedsArgument);
export const Public = word("public", ...linkage, Visibility);
export const Static = word("static", ...linkage);
words("export", ...linkage, Convention);
words("weakexternal", ...linkage, AllowsArgument);
words("section", ...linkage, NeedsArgument);
words("cvar", Identifier, VariableDirective);
words("bitpacked", Identifier, Packing);
words("out constref", Identifier, ParameterMode);
words("objcclass objcprotocol objccategory cppclass", Identifier, StructureKeyword);
words("private protected published automated required optional", Identifier, Visibility);
words("platform experimental unimplemented", Identifier, Hint);
words("sealed", Identifier, StructureModifier);
words("abstract", Identifier, RoutineDirective, StructureModifier);
words("read write stored implements", Identifier, PropertySpecifier, NeedsArgument);
words("nodefault readonly writeonly", Identifier, PropertySpecifier);
words("index dispid", Identifier, RoutineDirective, PropertySpecifier, NeedsArgument);
words("message dependency asmname", Identifier, RoutineDirective, NeedsArgument);
words(
  "cdecl pascal register safecall stdcall winapi far near far16 varargs cppdecl mwpascal softfloat " +
    "hardfloat oldfpccall vectorcall ms_abi_default ms_abi_cdecl sysv_abi_default sysv_abi_cdecl " +
    "interrupt cblock",
  Identifier,
  Convention,
);
words(
  "alias assembler compilerproc delayed discardresult dynamic final inline internconst internproc " +
    "iocheck local noinline noreturn nostackframe overload override reintroduce resident rtlproc " +
    "saveregisters unsafe virtual",
  Identifier,
  RoutineDirective,
);
