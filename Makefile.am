## The leading dash keeps these from Automake, which would take CORE_SOURCES
## and CORE_HEADERS for variables of its own.
-include $(srcdir)/src/flags.mk
-include $(srcdir)/src/sources.mk

octave = '$(OCTAVE_CLI)' --norc --no-history --quiet

## The package, built by the Makefile that `pkg install` uses.

package_make_flags = -f $(srcdir)/src/Makefile srcdir=$(srcdir)/src \
  builddir=src MKOCTFILE='$(MKOCTFILE)' GSL_CONFIG='$(GSL_CONFIG)' CC='$(CC)' \
  CPPFLAGS='$(CPPFLAGS)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)'

all-local:
	$(MAKE) $(package_make_flags)

clean-local:
	$(MAKE) $(package_make_flags) clean
	rm -rf core-tests test-logs

distclean-local:
	rm -rf gsl-windows gsl-arm

## One folder to give to `addpath`.  build-aux/install registers the package
## with `pkg` instead.

install-exec-local:
	$(MKDIR_P) '$(DESTDIR)$(pkglibdir)/packinfo' '$(DESTDIR)$(pkglibdir)/doc'
	cp -R $(srcdir)/inst/. src/__sirs__.mex '$(DESTDIR)$(pkglibdir)'
	cp -R $(srcdir)/doc/. '$(DESTDIR)$(pkglibdir)/doc'
	cp $(srcdir)/DESCRIPTION $(srcdir)/INDEX '$(DESTDIR)$(pkglibdir)/packinfo'
	chmod -R u+w,a+rX '$(DESTDIR)$(pkglibdir)'

installcheck-local:
	$(octave) --path '$(DESTDIR)$(pkglibdir)' \
	  $(srcdir)/build-aux/print_baseline_plan.m

uninstall-local:
	rm -rf '$(DESTDIR)$(pkglibdir)'

## The C tests: core-tests/VARIANT/test_NAME, from test/core/test_NAME.c.

VARIANT = plain
## A sanitizer's report needs only line numbers, which -g1 gives in far less time
## than -g; -g0 first undoes any -g in CFLAGS.  The test of threads runs in a
## moment, so it is not optimised.
sanitize_asan = -fsanitize=address,undefined,float-cast-overflow \
  -fno-sanitize-recover=all -fno-omit-frame-pointer -g0 -g1
sanitize_tsan = -fsanitize=thread -O0 -g0 -g1

## The variants for other systems link statically, to a GSL built for them.
host_windows = x86_64-w64-mingw32
host_arm = aarch64-linux-gnu
suffix_windows = .exe
cross_host = $(host_$(VARIANT))
cross_gsl = $(if $(cross_host),gsl-$(VARIANT)/libgsl.a)

variant_dir = core-tests/$(VARIANT)
## The plain variant tests the very objects that make up the package.
is_plain = $(filter plain,$(VARIANT))
objects_dir = $(if $(is_plain),src,$(variant_dir))
tested_objects = $(patsubst %.c,$(objects_dir)/%.o,$(CORE_SOURCES) \
  mex/check/broadcast.c mex/host/workers.c mex/scenario/scenarios.c \
  $(filter mex/sweep/%,$(MEX_SOURCES)))
tested_headers = $(addprefix $(srcdir)/src/,$(CORE_HEADERS) $(MEX_HEADERS))
native_cc = $(CC) -I$(srcdir)/src $(GSL_CFLAGS) $(CPPFLAGS) $(SIRS_CFLAGS) \
  $(CFLAGS) $(sanitize_$(VARIANT))
cross_cc = $(cross_host)-gcc -I$(srcdir)/src -Igsl-$(VARIANT) $(SIRS_CFLAGS)
test_cc = $(if $(cross_host),$(cross_cc),$(native_cc))
test_libs = $(if $(cross_host),-static $(cross_gsl) -lm,$(LDFLAGS) $(GSL_LIBS) \
  $(LIBS))

tested-objects: $(if $(is_plain),all,$(tested_objects) $(cross_gsl))

gsl-%/libgsl.a: $(srcdir)/build-aux/cross-gsl
	+$< $(host_$*) $(@D)

$(variant_dir)/%.o: $(srcdir)/src/%.c $(tested_headers) \
    $(srcdir)/src/flags.mk Makefile | $(cross_gsl)
	@$(MKDIR_P) $(@D)
	$(test_cc) -c -o $@ $<

$(variant_dir)/test_%$(suffix_$(VARIANT)): $(srcdir)/test/core/test_%.c \
    $(tested_objects) $(cross_gsl) $(wildcard $(srcdir)/test/core/*.h)
	@$(MKDIR_P) $(@D)
	$(test_cc) -o $@ $< $(tested_objects) $(test_libs)

## `make check` needs no more than `make` does, and gnuplot for the figures.
## build-aux/test runs every suite.
SUITES = core-plain inst octave

check-local:
	MAKE='$(MAKE)' OCTAVE_CLI='$(OCTAVE_CLI)' \
	  $(srcdir)/build-aux/run-suites $(SUITES)

bench: all
	$(octave) --path "$$PWD/src" --path '$(abs_srcdir)/inst' \
	  --path '$(abs_srcdir)/test/bench' --eval 'run_benchmarks $(PARTS)'

dist-hook:
	$(srcdir)/build-aux/copy-files $(distdir)

.PHONY: bench tested-objects
