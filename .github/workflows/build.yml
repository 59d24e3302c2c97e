# Builds and packs with nanoFramework's official toolchain and runs TmLed.Tests on the virtual device.
# It follows nanoFramework's own pipeline templates, but has not been run.
name: build

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  device:
    # nanobuild installs into Visual Studio 2022.
    runs-on: windows-2022
    timeout-minutes: 30
    env:
      PROCESSOR: nanoFramework.Tools.MetadataProcessor.MsBuildTask
    steps:
      - uses: actions/checkout@v4
      # nanoclr runs on .NET 8.
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: |
            8.0.x
            10.0.x
      # v1.18 installs the preview extension even when told not to.
      - uses: nanoframework/nanobuild@v1.17
        with:
          gitHubAuth: ${{ secrets.GITHUB_TOKEN }}
      - uses: microsoft/setup-msbuild@v2
        with:
          msbuild-architecture: x64
      - uses: nuget/setup-nuget@v2
      - run: nuget restore TmLed.sln
      # nanobuild takes the newest extension, whose own processor may be a 4.x. No 1.x firmware loads what that writes.
      - run: nuget install $env:PROCESSOR -Version 3.0.100 -OutputDirectory tools -ExcludeVersion
      - run: msbuild TmLed.sln -p:Configuration=Release
        env:
          NF_MDP_MSBUILDTASK_PATH: ${{ github.workspace }}\tools\${{ env.PROCESSOR }}\lib\net472
      - name: Check the format of TmLed.pe
        run: dotnet msbuild build/Verify.proj -t:DeviceFile "-p:File=TmLed.nfproj-src/bin/Release/TmLed.pe"
      - run: dotnet tool update --global nanoclr
      - name: Run TmLed.Tests on the virtual device
        shell: pwsh
        run: |
          $vswhere = "${env:ProgramFiles(x86)}\Microsoft Visual Studio\Installer\vswhere.exe"
          $vstest = & $vswhere -latest -find 'Common7\IDE\Extensions\TestPlatform\vstest.console.exe'
          $adapter = (Get-Item packages\nanoFramework.TestFramework.*\lib\net48).FullName
          & $vstest TmLed.Tests\bin\Release\NFUnitTest.dll /Settings:TmLed.Tests\nano.runsettings "/TestAdapterPath:$adapter" `
            /InIsolation "/Logger:trx;LogFileName=device.trx" /ResultsDirectory:TestResults
      - name: Check that every test passed
        run: dotnet msbuild build/Verify.proj -t:TestResults "-p:File=TestResults/device.trx"
      - run: dotnet build Desktop/TmLed.Analyzers -c Release
      - run: nuget pack TmLed.nfproj-src\TmLed.nuspec -OutputDirectory artifacts
      - uses: actions/upload-artifact@v4
        with:
          name: TmLed
          path: artifacts/*.nupkg

  desktop:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: bash .ci/run
      - run: dotnet pack Desktop
      - uses: actions/upload-artifact@v4
        with:
          name: TmLed.Desktop
          path: artifacts/*.nupkg
