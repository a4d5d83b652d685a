@echo off
rem Runs Gadus. In a checkout it first builds target\gadus.jar, when that is missing or stale.
rem GADUS_JAVA_OPTS goes to Java, as in: set GADUS_JAVA_OPTS=-Xmx4g
setlocal
set "JAR=%~dp0target\gadus.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0runtime\bin\java.exe" set "JAVA=%~dp0runtime\bin\java"

pushd "%~dp0"
if not exist pom.xml set "JAR=%~dp0gadus.jar"
if not exist pom.xml goto run
if not exist "%JAR%" goto build
if exist "%JAR%.building" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $sources = @(Get-Item pom.xml, sql, gis-data, web) + @(Get-ChildItem src\main, sql, gis-data, web -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
where /q mvn
if errorlevel 1 (
  echo gadus: cannot find mvn; install Maven, which builds Gadus 1>&2
  exit /b 1
)
echo gadus: building target\gadus.jar; the first build also downloads its libraries 1>&2
if not exist target mkdir target
type nul > "%JAR%.building"
if exist target\classes rmdir /s /q target\classes
call mvn -B -q -Dmaven.test.skip=true package 1>&2
if errorlevel 1 exit /b 1
del "%JAR%.building"

:run
popd
"%JAVA%" %GADUS_JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
