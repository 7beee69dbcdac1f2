package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"stilllife/core/internal/option"
)

const choicesKey = "choices"

// offer has a shell complete a flag with some words.
func offer[T ~string](flags *pflag.FlagSet, name string, words []T) {
	_ = flags.SetAnnotation(name, choicesKey, option.Names(words, option.Itself)) // It fails only for an unknown flag.
}

// completeFlags has a shell offer files only where a flag takes one.
func completeFlags(cmd *cobra.Command) {
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		kind := valueNameOf(f.Name)
		_ = cmd.RegisterFlagCompletionFunc(f.Name, func(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
			listed := typed[:strings.LastIndex(typed, ",")+1]
			var words []string
			for _, word := range f.Annotations[choicesKey] {
				if strings.HasPrefix(listed+word, typed) {
					words = append(words, listed+word)
				}
			}
			switch {
			case kind == "DIR":
				return nil, cobra.ShellCompDirectiveFilterDirs
			case slices.Contains([]string{"FILE", "SHAPE"}, kind):
				return words, cobra.ShellCompDirectiveDefault
			}
			return words, cobra.ShellCompDirectiveNoFileComp
		})
	})
}
