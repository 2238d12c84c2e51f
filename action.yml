name: ComposeProof
description: Renders every Compose @Preview, fails when a pixel changes, and reports on the pull request.
branding:
  icon: image
  color: purple

inputs:
  task:
    description: What to do. verify checks the previews, comment shows a report from another workflow, and approve commits the images that a maintainer has approved.
    default: verify
  project:
    description: The folder of the Gradle project.
    default: .
  arguments:
    description: More arguments for verify, such as --shard 1/3. Quotes group words; nothing is expanded.
    default: ""
  command:
    description: The command that starts composeproof. By default the action builds its own checkout and uses that.
    default: ""
  token:
    description: The token that writes the comment and the images. It needs the permission to write to pull requests, and for pictures to contents.
    default: ${{ github.token }}
  artifact-name:
    description: The name of the uploaded report. Each name has a comment of its own.
    default: composeproof
  comment:
    description: Whether to keep a comment on the pull request, true or false.
    default: "true"
  images:
    description: Whether the comment has pictures, true or false.
    default: "true"
  images-branch:
    description: The branch that holds the pictures. By default it is composeproof-images.
    default: ""
  images-url:
    description: A URL under which the pictures are kept, in place of a branch.
    default: ""
  images-dir:
    description: With images-url, the folder that a later step uploads there.
    default: ""
  cache:
    description: Whether to restore and save the render cache, true or false.
    default: "true"

outputs:
  exit-code:
    description: The exit code of verify.
    value: ${{ steps.verify.outputs.exit-code }}
  report-url:
    description: Where to download the report.
    value: ${{ steps.upload.outputs.artifact-url }}

# Inputs reach the scripts only as variables, so none can become shell code.
runs:
  using: composite
  steps:
    - name: Refuse an unknown task
      if: ${{ inputs.task != 'verify' && inputs.task != 'comment' && inputs.task != 'approve' }}
      shell: bash
      run: echo "::error::The input task must be verify, comment or approve." && exit 64

    # With its own Gradle wrapper, whichever Gradle the runner or the project has.
    - name: Build ComposeProof
      if: inputs.command == ''
      shell: bash
      working-directory: ${{ github.action_path }}
      run: npm run build

    - name: Restore the render cache
      id: restore
      if: inputs.task == 'verify' && inputs.cache == 'true'
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/composeproof-cache
        key: composeproof-${{ runner.os }}-${{ runner.arch }}-${{ inputs.artifact-name }}-${{ github.sha }}
        restore-keys: composeproof-${{ runner.os }}-${{ runner.arch }}-${{ inputs.artifact-name }}-

    - name: Verify
      id: verify
      if: inputs.task == 'verify'
      shell: bash
      env:
        COMPOSEPROOF_CACHE_DIR: ${{ inputs.cache == 'true' && format('{0}/composeproof-cache', runner.temp) || env.COMPOSEPROOF_CACHE_DIR }}
        COMPOSEPROOF_PROJECT: ${{ inputs.project }}
        COMPOSEPROOF_ARGUMENTS: ${{ inputs.arguments }}
        COMPOSEPROOF_COMMAND: ${{ inputs.command }}
        COMPOSEPROOF_COMMENTS: ${{ inputs.comment }}
      run: node "$GITHUB_ACTION_PATH/action/verify.mjs"

    # Also after a failed verify, since the next push usually changes few of the same previews.
    - name: Save the render cache
      if: ${{ !cancelled() && inputs.task == 'verify' && inputs.cache == 'true' && steps.restore.outputs.cache-hit != 'true' }}
      continue-on-error: true
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/composeproof-cache
        key: ${{ steps.restore.outputs.cache-primary-key }}

    - name: Upload the report
      id: upload
      if: ${{ !cancelled() && steps.verify.outputs.folder != '' }}
      # A full storage quota is no reason to fail a run that passed.
      continue-on-error: true
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.artifact-name }}
        path: |
          ${{ steps.verify.outputs.folder }}/report
          ${{ steps.verify.outputs.folder }}/junit.xml
          ${{ steps.verify.outputs.folder }}/results.json
          ${{ steps.verify.outputs.folder }}/summary.md
        overwrite: true

    # Outside the workspace, since a fork wrote these files. With none, the comment says that there are no results.
    - name: Download the report
      if: inputs.task == 'comment'
      continue-on-error: true
      uses: actions/download-artifact@v7
      with:
        name: ${{ inputs.artifact-name }}
        path: ${{ runner.temp }}/composeproof-report
        run-id: ${{ github.event.workflow_run.id || github.run_id }}
        github-token: ${{ inputs.token }}

    - name: Comment on the pull request
      if: ${{ !cancelled() && (inputs.task == 'comment' || (inputs.task == 'verify' && inputs.comment == 'true')) }}
      shell: bash
      env:
        COMPOSEPROOF_COMMAND: ${{ inputs.command }}
        COMPOSEPROOF_TOKEN: ${{ inputs.token }}
        COMPOSEPROOF_FOLDER: ${{ inputs.task == 'comment' && format('{0}/composeproof-report', runner.temp) || steps.verify.outputs.folder }}
        COMPOSEPROOF_ARTIFACT_NAME: ${{ inputs.artifact-name }}
        COMPOSEPROOF_ARTIFACT_URL: ${{ steps.upload.outputs.artifact-url || github.event.workflow_run.html_url }}
        COMPOSEPROOF_IMAGES: ${{ inputs.images }}
        COMPOSEPROOF_IMAGES_BRANCH: ${{ inputs.images-branch }}
        COMPOSEPROOF_IMAGES_URL: ${{ inputs.images-url }}
        COMPOSEPROOF_IMAGES_DIR: ${{ inputs.images-dir }}
      run: node "$GITHUB_ACTION_PATH/action/comment.mjs"

    - name: Commit the approved images
      if: inputs.task == 'approve'
      shell: bash
      env:
        COMPOSEPROOF_COMMAND: ${{ inputs.command }}
        COMPOSEPROOF_TOKEN: ${{ inputs.token }}
        COMPOSEPROOF_IMAGES_BRANCH: ${{ inputs.images-branch }}
        COMPOSEPROOF_IMAGES_URL: ${{ inputs.images-url }}
        COMPOSEPROOF_IMAGES_DIR: ${{ inputs.images-dir }}
      run: node "$GITHUB_ACTION_PATH/action/approve.mjs"

    - name: End as verify did
      if: ${{ !cancelled() && inputs.task == 'verify' }}
      shell: bash
      env:
        EXIT_CODE: ${{ steps.verify.outputs.exit-code }}
      run: exit "${EXIT_CODE:-1}"
