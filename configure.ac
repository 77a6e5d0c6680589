AC_PREREQ([2.69])
AC_INIT([sirs], m4_esyscmd_s([sed -n 's/^Version: *//p' DESCRIPTION]))
AC_CONFIG_SRCDIR([src/sources.mk])
AC_CONFIG_AUX_DIR([autotools])
dnl `pkg install` needs GNU make, so the Makefiles may rely on it.
AM_INIT_AUTOMAKE([foreign tar-ustar -Wall -Wno-portability])
AC_SUBST([CONFIGURE_DEPENDENCIES], ['$(top_srcdir)/DESCRIPTION'])

AC_PROG_CC

dnl SIRS_NEED_PROGRAM(VARIABLE, PROGRAM, WHAT, DEBIAN-PACKAGE)
dnl Notes a missing program and goes on, so that one run names them all.
AC_DEFUN([SIRS_NEED_PROGRAM],
  [AC_ARG_VAR([$1], [the $2 program])
   AC_CHECK_PROG([$1], [$2], [$2])
   AS_IF([! "$$1" --version >/dev/null 2>&1],
     [sirs_missing="$sirs_missing
  $2, from $3 (Debian and Ubuntu: $4)"])])

sirs_missing=
SIRS_NEED_PROGRAM([OCTAVE_CLI], [octave-cli], [GNU Octave], [octave])
SIRS_NEED_PROGRAM([MKOCTFILE], [mkoctfile],
  [Octave's development files], [octave-dev])
SIRS_NEED_PROGRAM([GSL_CONFIG], [gsl-config],
  [the GNU Scientific Library], [libgsl-dev])
AS_IF([test -n "$sirs_missing"], [AC_MSG_ERROR([missing:$sirs_missing])])

AC_SUBST([GSL_CFLAGS], [`"$GSL_CONFIG" --cflags`])
AC_SUBST([GSL_LIBS], [`"$GSL_CONFIG" --libs`])

dnl gsl_multifit_nlinear is the newest part of GSL in use.
sirs_saved_LIBS=$LIBS
LIBS="$GSL_LIBS $LIBS"
AC_CHECK_FUNC([gsl_multifit_nlinear_alloc], [],
  [AC_MSG_ERROR([missing: GSL 2.2 or later, to link with $GSL_LIBS])])
LIBS=$sirs_saved_LIBS

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
