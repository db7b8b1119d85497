"""Finds the table columns and functions that one output column of a query is computed from.

sqlglot's own lineage loses its way in structs, which carry every fit here, so this walks its syntax tree and keeps
the path of struct fields being followed. Columns that only filter or join rows are not sources.
"""

from dataclasses import dataclass, field

from sqlglot import exp

Path = tuple[str, ...]  # a column, then any fields within it
Tables = dict[str, list[str]]  # columns by schema.table
_CARRY_FIELDS = {
    "list",
    "array_agg",
    "list_sort",
    "sort_array",
    "explode",
    "unnest",
    "struct_insert",
    "struct_update",
    "coalesce",
    "if",
    "flatten",
}


@dataclass
class Sources:
    columns: set[tuple[str, Path]] = field(default_factory=set)
    functions: set[str] = field(default_factory=set)


class Resolver:
    def __init__(self, query: exp.Expression, tables: Tables, functions: set[str]) -> None:
        self._query, self._tables, self._functions = query, tables, functions
        self._ctes = {cte.alias: cte.this for cte in query.find_all(exp.CTE)}

    def sources_of(self, path: Path) -> Sources:
        self._found, self._seen = Sources(), set[tuple[int, Path]]()
        self._relation(self._query, path)
        return self._found

    def _inner(self, relation: exp.Expression) -> exp.Expression:
        """The query or table that a name, brackets or an alias stand for."""
        while isinstance(relation, exp.Subquery | exp.Lateral | exp.Paren) or (
            isinstance(relation, exp.Table) and not relation.db
        ):
            is_named = isinstance(relation, exp.Table) and relation.name in self._ctes
            relation = self._ctes[relation.name] if is_named else relation.this
        return relation

    def _names(self, relation: exp.Expression) -> list[str]:
        """Output columns, with * for a struct that is spread into columns of unknown names."""
        if isinstance(relation.args.get("alias"), exp.TableAlias) and relation.alias_column_names:
            return relation.alias_column_names
        relation = self._inner(relation)
        if isinstance(relation.parent, exp.CTE) and relation.parent.alias_column_names:
            return relation.parent.alias_column_names
        if isinstance(relation, exp.Table):
            return self._tables.get(f"{relation.db}.{relation.name}", [])
        if isinstance(relation, exp.SetOperation):
            return self._names(relation.left) + (self._names(relation.right) if relation.args.get("by_name") else [])
        if isinstance(relation, exp.Pivot):
            return [
                *self._names(relation.this),
                *(column.name for column in relation.args["into"].find_all(exp.Column)),
            ]
        return [name for name, _ in self._outputs(relation)] if isinstance(relation, exp.Select) else []

    def _joined(self, select: exp.Select) -> list[exp.Expression]:
        joins = [join.this for join in select.args.get("joins") or [] if join.kind not in ("SEMI", "ANTI")]
        return [select.args["from_"].this, *joins] if select.args.get("from_") else []

    def _outputs(self, select: exp.Select) -> list[tuple[str, exp.Expression]]:
        """Each output's name with its expression, or with the relation that a star takes it from."""
        outputs = []
        for item in select.expressions:
            star = item if isinstance(item, exp.Star) else item.this if item.is_star else None
            relations = [
                each for each in self._joined(select) if star and item.text("table") in ("", each.alias_or_name)
            ]
            if not star or not relations:
                is_spread = bool(star) or isinstance(item, exp.Explode | exp.Unnest)
                outputs.append(("*" if is_spread else item.alias_or_name, item))
                continue
            left_out = {column.name for column in star.args.get("except_") or []}
            replaced = {alias.alias: alias for alias in star.args.get("replace") or []}
            renamed = {alias.this.name: alias for alias in star.args.get("rename") or []}
            for relation in relations:
                for name in (name for name in self._names(relation) if name not in left_out):
                    outputs.append(
                        (renamed[name].alias, renamed[name])
                        if name in renamed
                        else (name, replaced.get(name, relation))
                    )
        return outputs

    def _relation(self, relation: exp.Expression, path: Path) -> None:
        names, relation = self._names(relation), self._inner(relation)
        if (id(relation), path) in self._seen:
            return
        self._seen.add((id(relation), path))
        if isinstance(relation, exp.Table):
            self._found.columns.add((f"{relation.db}.{relation.name}", path))
        elif isinstance(relation, exp.SetOperation):
            for branch in (relation.left, relation.right):
                by_position = not relation.args.get("by_name") and branch is relation.right and path[0] in names
                if by_position and isinstance(inner := self._inner(branch), exp.Select):
                    for _, item in self._outputs(inner)[names.index(path[0]) :][:1]:
                        self._output(inner, item, (self._names(branch)[names.index(path[0])], *path[1:]))
                else:
                    self._relation(branch, path)
        elif isinstance(relation, exp.Pivot):
            is_stacked = path[0] not in self._names(relation.this)
            for name in (
                [column.name for item in relation.expressions for column in item.find_all(exp.Column)]
                if is_stacked
                else path[:1]
            ):
                self._relation(relation.this, (name, *path[1:]))
        elif isinstance(relation, exp.Values):
            for row in relation.expressions:
                self._expression(row.expressions[names.index(path[0])], path[1:])
        elif isinstance(relation, exp.Select):
            outputs = self._outputs(relation)
            for _, item in [pair for pair in outputs if pair[0] == path[0]] or [
                pair for pair in outputs if pair[0] == "*"
            ]:
                self._output(relation, item, path)

    def _output(self, select: exp.Select, item: exp.Expression, path: Path) -> None:
        if any(item is relation for relation in self._joined(select)):
            self._relation(item, path)
        else:
            is_spread = item.is_star or isinstance(item, exp.Explode | exp.Unnest)
            self._expression(item, path if is_spread else path[1:])

    def _expression(self, node: exp.Expression, fields: Path) -> None:
        if isinstance(node, exp.Column):
            self._column(node, (*(part.name for part in node.parts if not part.is_star), *fields))
        elif isinstance(node, exp.Dot):
            self._expression(node.this, (node.expression.name, *fields))
        elif isinstance(node, exp.Select):
            self._expression(node.expressions[0], fields)
        elif isinstance(node, exp.Struct) and fields:
            for member in (member for member in node.expressions if member.name == fields[0]):
                self._expression(member.expression, fields[1:])
        elif isinstance(node, exp.PropertyEQ):
            self._expression(node.expression, fields[1:] if fields[:1] == (node.name,) else ())
        elif isinstance(node, exp.Filter | exp.Order | exp.Window | exp.Alias | exp.Subquery | exp.Paren):
            self._expression(node.this, fields)
        else:
            name = (
                node.name if isinstance(node, exp.Anonymous) else node.sql_name() if isinstance(node, exp.Func) else ""
            ).lower()
            if name in self._functions:
                self._found.functions.add(name)
            for child in node.iter_expressions():
                if not (isinstance(child, exp.Struct) and [member.name for member in child.expressions] == ["label"]):
                    self._expression(child, fields if name in _CARRY_FIELDS else ())

    def _column(self, node: exp.Column, parts: Path) -> None:
        """Look in the nearest select, then in those around it."""
        select = node.find_ancestor(exp.Select)
        while select and (id(node), parts) not in self._seen:
            relations = self._joined(select)
            for path, matches in (
                (
                    parts[1:],
                    [
                        each
                        for each in relations
                        if each.alias_or_name == parts[0] and parts[1:2] and {parts[1], "*"} & set(self._names(each))
                    ],
                ),
                (parts, [each for each in relations if parts[0] in self._names(each)]),
                (parts, [each for each in relations if "*" in self._names(each)]),
            ):
                if matches:
                    for relation in matches:
                        self._relation(relation, path)
                    return
            if aliased := [item for item in select.expressions if item.alias == parts[0]]:
                self._seen.add((id(node), parts))
                self._expression(aliased[0], parts[1:])
            select = select.find_ancestor(exp.Select)
