// The files of this folder are one grammar. Actions only build the nodes of src/syntax/ast.ts.
// No alternative may fail after it has read an expression that a later alternative reads again: that is exponential.
// `_` skips space within a line, and `__` line ends too.

{{
import { problems } from '../src/diagnostics/catalogue.ts';
import {
  byteDigits, keywords, modifierNames, normalizeName, primitiveNames, runeValue, simpleEscape, stringNode, suffixType,
  unicodeEscape,
} from '../src/syntax/lexical.ts';
import { limits } from '../src/syntax/limits.ts';
import { Nesting } from '../src/syntax/nesting.ts';
import { foldBranches, foldOperators, foldSuffixes, unaryNode } from '../src/syntax/operators.ts';
import { limitChain, refuse } from '../src/syntax/syntax-problem.ts';
}}

{
const nesting = new Nesting();

function node(fields) {
  const { start, end } = range();
  fields.start = start;
  fields.end = end;
  return fields;
}

// Spreading objects of so many shapes is several times slower.
function declared(head, fields) {
  return node(Object.assign(head, fields));
}
}

File
  = Gap header:(@Package End)? imports:(@Import End)* declarations:(@TopLevel End)* EndOfFile
    { return { package: header, imports, declarations }; }

// What follows a syntax error; see src/syntax/recovery/remainder.ts.
Remainder = (Member End / TopLevel End / Import End / Statement End)* EndOfFile

// Each recursive rule asks for room, enters `nesting`, and leaves it or abandons it.
// What looks like type arguments may turn out to be comparisons, so a type only fails where the others refuse.
Room = &{ return nesting.hasRoom() || refuse(problems.nestingTooDeep(limits.nesting), range()); }
RoomForType "less nesting" = &{ return nesting.hasRoom(); }
Leave = &{ nesting.leave(); return true; }
Abandon = &{ nesting.abandon(); return false; } []

Package
  = head:Head macro:("macro" !Letter __)? "package" !Letter __ path:PackagePath {
      const name = path.map((segment) => segment.text).join('.');
      if (name.length > limits.packageName) refuse(problems.packageNameTooLong(limits.packageName), range());
      return node({ ...head, path, macro: macro !== null });
    }

PackagePath
  = organization:Organization? path:Identifier|1.., __ "." __|
    { return [{ ...path[0], text: (organization ?? '') + path[0].text }, ...path.slice(1)]; }

Organization = name:Identifier __ "::" __ { return `${name.text}::`; }

Import
  = head:Head "import" !Letter __ items:ImportItems { return node({ ...head, items }); }

ImportItems
  = prefix:PackagePath __ "." __ items:ImportGroup {
      const star = items.find((item) => item.path.length === 0);
      if (star) refuse(problems.bareImportStar(), star);
      return items.map((item) => ({ ...item, path: [...prefix, ...item.path] }));
    }
  / organization:Organization? items:(ImportGroup / item:ImportItem { return [item]; }) {
      return items.map((item) => {
        const [first = refuse(problems.bareImportStar(), item), ...rest] = item.path;
        return { ...item, path: [{ ...first, text: (organization ?? '') + first.text }, ...rest] };
      });
    }

ImportGroup = "{" __ @ImportItem|1.., Comma| Comma? __ "}"

ImportItem
  = path:(@Identifier __ "." __)* "*" { return node({ path, all: true, alias: null }); }
  / path:Identifier|1.., __ "." __| alias:(__ "as" !Letter __ @Identifier)? { return node({ path, all: false, alias }); }
