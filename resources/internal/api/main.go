// Api prints the module's exported API, a line for each promise, for .ci/api.txt. Run it from the root of the module.
package main

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"os/exec"
	"slices"
	"strings"
)

func main() {
	log.SetFlags(0)
	list := exec.Command("go", "list", "-export", "-deps", "-tags", "nogui", "-f", "{{.ImportPath}} {{.Name}} {{.Export}}", "./...")
	list.Stderr = os.Stderr
	out, err := list.Output()
	if err != nil {
		log.Fatal(err)
	}
	var public, lines []string
	compiled := map[string]string{}
	for line := range strings.Lines(string(out)) {
		if fields := strings.Fields(line); len(fields) == 3 {
			path := fields[0]
			compiled[path] = fields[2]
			if strings.HasPrefix(path, "stilllife/") && !strings.Contains(path, "/internal") && fields[1] != "main" {
				public = append(public, path)
			}
		}
	}
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) })
	for _, path := range public {
		pkg, err := packages.Import(path)
		if err != nil {
			log.Fatal(err)
		}
		l := listing{pkg: pkg}
		for _, name := range pkg.Scope().Names() {
			l.addObject(pkg.Scope().Lookup(name))
		}
		lines = append(lines, l.lines...)
	}
	slices.Sort(lines)
	fmt.Println(strings.Join(lines, "\n"))
}

// A listing is the promises of one package. Each line stays true whatever may be added, so one that goes is a break.
type listing struct {
	pkg   *types.Package
	lines []string
}

func (l *listing) add(format string, args ...any) {
	l.lines = append(l.lines, strings.TrimPrefix(l.pkg.Path(), "stilllife/")+": "+fmt.Sprintf(format, args...))
}

func (l *listing) addObject(object types.Object) {
	if !object.Exported() {
		return
	}
	switch o := object.(type) {
	case *types.Const:
		l.add("const %s %s = %s", o.Name(), l.name(o.Type()), o.Val().ExactString())
	case *types.Var:
		l.add("var %s %s", o.Name(), l.name(o.Type()))
	case *types.Func:
		l.add("func %s%s", o.Name(), l.signature(o.Signature()))
	case *types.TypeName:
		l.addType(o.Name(), o.Type())
	}
}

func (l *listing) addType(name string, t types.Type) {
	if fields, ok := t.Underlying().(*types.Struct); ok {
		l.add("type %s struct", name)
		for field := range fields.Fields() {
			if field.Exported() {
				l.add("type %s field %s %s", name, field.Name(), l.name(field.Type()))
			}
		}
	} else {
		l.add("type %s %s", name, l.name(t.Underlying()))
	}
	if types.Comparable(t) {
		l.add("type %s is comparable", name)
	}
	for receiver, of := range map[string]types.Type{name: t, "*" + name: types.NewPointer(t)} {
		for method := range types.NewMethodSet(of).Methods() {
			ofValue := receiver != name && types.NewMethodSet(t).Lookup(l.pkg, method.Obj().Name()) != nil
			if signature, ok := method.Type().(*types.Signature); ok && method.Obj().Exported() && !ofValue {
				l.add("type %s method (%s) %s%s", name, receiver, method.Obj().Name(), l.signature(signature))
			}
		}
	}
}

// signature leaves out the names of parameters, which are no promise.
func (l *listing) signature(s *types.Signature) string {
	unnamed := func(tuple *types.Tuple) *types.Tuple {
		var variables []*types.Var
		for v := range tuple.Variables() {
			variables = append(variables, types.NewParam(token.NoPos, nil, "", v.Type()))
		}
		return types.NewTuple(variables...)
	}
	return strings.TrimPrefix(l.name(types.NewSignatureType(nil, nil, nil, unnamed(s.Params()), unnamed(s.Results()), s.Variadic())), "func")
}

func (l *listing) name(t types.Type) string {
	return types.TypeString(t, func(other *types.Package) string {
		if other == l.pkg {
			return ""
		}
		return other.Name()
	})
}
