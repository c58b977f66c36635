@echo off
rem Runs ts2java. JAVA_HOME chooses the JDK, and TS2JAVA_OPTS adds options for its JVM.
setlocal

if not defined JAVA_HOME goto on_path
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
echo ts2java: JAVA_HOME has no bin\java.exe. Point it at JDK 17 or later. 1>&2
exit /b 3

:on_path
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA goto run
echo ts2java: Java not found. Install JDK 17 or later, or set JAVA_HOME. 1>&2
exit /b 3

:run
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Dfile.encoding=UTF-8 %TS2JAVA_OPTS% -cp "%~dp0..\lib\*" dev.ts2java.cli.Main %*
exit /b %ERRORLEVEL%
